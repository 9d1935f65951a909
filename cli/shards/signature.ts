/** Digests of what a scan is of. Shards belong together only if theirs are equal. */
import type { Invocation } from '../arguments/commands.ts';
import { digestOf, toolDigest } from '../cache/digest.ts';
import type { Discovery } from '../discovery/discover.ts';
import { DISK } from '../disk.ts';
import { baselineFile } from '../examine.ts';
import type { Settings } from '../settings.ts';
import { portablePath, toPortable } from './portable.ts';
import type { SizedFile } from './split.ts';

export type Signature = Readonly<Record<keyof typeof ASPECTS, string>>;

export interface Survey {
  readonly signature: Signature;
  readonly files: readonly (SizedFile & { readonly path: string })[];
}

const ASPECTS = {
  files: 'the files to check or their content',
  rules: "the rules or castlint's own code",
  settings: 'the targets, flags, configuration or baseline',
} as const;

/** In words, the first thing in which they differ. */
export function differenceOf(a: Signature, b: Signature): string | undefined {
  return Object.entries(ASPECTS).find(([key]) => a[key as keyof Signature] !== b[key as keyof Signature])?.[1];
}

/** A file that cannot be read is reported by the shard that has it. */
function contentOf(location: string): Uint8Array {
  try {
    return DISK.fileSystem.read(location);
  } catch {
    return new Uint8Array();
  }
}

export function reportsUnused(invocation: Invocation, { config }: Settings): boolean {
  return invocation.has('report-unused-suppressions') || config?.data.reportUnusedSuppressions === true;
}

export function survey(invocation: Invocation, settings: Settings, discovery: Discovery): Survey {
  const { root, config } = settings;
  const files = discovery.files.map((path) => {
    const content = contentOf(path);
    const { choice, flags, profile, levels } = settings.forFile(path);
    const judgedWith = toPortable([choice?.targets.map(({ name }) => name), flags, profile, [...levels]], root);
    const name = portablePath(path, root);
    return { path, name, size: content.length, content: digestOf(content), settings: digestOf(judgedWith) };
  });
  const digestOfAll = (key: 'content' | 'settings'): string =>
    digestOf(JSON.stringify(files.map((file) => `${file.name}\0${file[key]}`).sort()));
  const baseline = baselineFile(invocation, settings);
  const whole = [
    digestOfAll('settings'),
    config?.data,
    baseline && digestOf(contentOf(baseline)),
    invocation.value('diff'),
    reportsUnused(invocation, settings),
  ];
  return {
    files,
    signature: {
      files: digestOfAll('content'),
      rules: toolDigest(settings),
      settings: digestOf(JSON.stringify(whole)),
    },
  };
}
