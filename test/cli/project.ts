import fs from 'node:fs';
import path from 'node:path';
import { parseCommandLine } from '../../cli/arguments/parse.ts';
import { updateBaseline } from '../../cli/baseline/index.ts';
import { examine, prepare, scanAndSuppress } from '../../cli/examine.ts';
import { scratchTree, type Tree } from './scratch.ts';

export function invocation(cwd: string, words: string) {
  const request = parseCommandLine(words.split(' ').filter(Boolean), cwd);
  if (request.kind !== 'run') throw new Error(`'${words}' runs nothing`);
  return request.invocation;
}

/** A folder on disk that is scanned in this process. */
export function project(tree: Tree) {
  const root = scratchTree(tree);
  const at = (name: string) => path.join(root, name);
  const withTarget = (flags: string) => (flags.includes('--target') ? flags : `${flags} --target x86_64-linux`);
  return {
    root,
    at,
    read: (name: string) => fs.readFileSync(at(name), 'utf8'),
    write(name: string, text: string) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      fs.writeFileSync(at(name), text);
    },
    async check(flags = '', folder = '.') {
      const { report } = await examine(invocation(at(folder), `check ${withTarget(flags)}`));
      const shown = report.findings.map(({ span }) => `${path.relative(root, span.path)}:${span.startLine}`);
      return { ...report, shown };
    },
    async scan(flags = '') {
      const { settings, discovery } = await prepare(invocation(root, `baseline ${withTarget(flags)}`));
      return { settings, discovery, report: await scanAndSuppress(settings, discovery) };
    },
    async record(flags = '') {
      return updateBaseline(at('b.json'), await this.scan(flags));
    },
  };
}
