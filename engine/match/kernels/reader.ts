/**
 * Reads the signatures of kernels for a host's unit, when it asks. A kernel is read with the options that its hosts are
 * sure to build it with, and again with each other `-D` that they mention. Only what all readings agree on is known.
 */
import { dialectFor } from '../../preprocess/language.ts';
import { Preprocessor } from '../../preprocess/preprocessor.ts';
import { joinProbes, type CompileFlags, type Probes } from '../../preprocess/unit.ts';
import { Analysis } from '../../semantics/analysis.ts';
import { agreedKernel, kernelNamed, type Kernel, type KernelFinder } from './signatures.ts';
import { UnreadableSource } from '../../source/decode.ts';
import type { FileSystem } from '../../source/file-system.ts';
import type { SourceFile, Span } from '../../source/source-file.ts';
import { SourceStore } from '../../source/source-store.ts';
import type { SyntaxParser } from '../../syntax/parser.ts';
import { openUnit } from '../../syntax/translation-unit.ts';
import type { Target } from '../../targets/target.ts';
import type { Inputs, ReadingInputs } from '../file-result.ts';
import { locate } from '../location.ts';
import { readHostText, type HostText } from './host-text.ts';
import { withBuildOptions, type KernelProject } from './project.ts';

export interface ReaderSetting {
  readonly fileSystem: FileSystem;
  readonly builtinHeaders: string;
  readonly projectFiles: Iterable<string>;
  readonly project: KernelProject;
  readonly parser: SyntaxParser;
  readonly host: SourceFile;
  readonly flags: CompileFlags;
  readonly device: Target;
}

/** With more macros in doubt than this, they are tried all at once. */
const MAX_VARIANTS = 8;

/** Serves one unit, on all its targets. */
export class KernelReader implements KernelFinder {
  /** Set by the unit's scan once the parser has the C grammar. Until then all is unknown, and `wasAsked` tells. */
  canParse = false;
  wasAsked = false;
  private readonly read = new Set<string>();
  private readonly probes: Probes[] = [];
  private usesProject = false;
  /** The host's strings, under made-up paths beside it. */
  private readonly texts = new Map<string, string>();
  private readonly analyses = new Map<string, readonly Analysis[]>();
  private preprocessor: Preprocessor | undefined;

  constructor(private readonly setting: ReaderSetting) {}

  get inputs(): ReadingInputs & Pick<Inputs, 'usesKernelProject'> {
    const read = [...this.read].filter((path) => !this.texts.has(path));
    return { read, probes: this.probes, usesKernelProject: this.usesProject };
  }

  inText(name: string, text: string, span: Span | undefined): Kernel | undefined {
    const { host } = this.setting;
    const known = [...this.texts].find(([, other]) => other === text)?.[0];
    const path = known ?? `${host.path}.string-${this.texts.size}.cl`;
    this.texts.set(path, text);
    const kernel = this.kernelIn(path, name, () => [readHostText(host.text) ?? []].flat());
    const place = (own: Span | undefined): Span | undefined => (own?.path === path ? span : own);
    const parameters = kernel?.parameters.map(({ shape, ...parameter }) => ({
      ...parameter,
      span: place(parameter.span),
      shape: shape && { ...shape, layout: shape.layout && { ...shape.layout, span: place(shape.layout.span) } },
    }));
    return kernel && parameters && { name, parameters, span: place(kernel.span) };
  }

  inFiles(name: string, strings: readonly string[]): Kernel | null | undefined {
    const { project, host } = this.setting;
    this.usesProject = true;
    const files = project.filesWith(name, host.path, strings);
    return files.length === 0 ? null : this.kernelAmong(files, name);
  }

  storedIn(holder: string, header: string): (Kernel | undefined)[] {
    this.usesProject = true;
    const stored = this.setting.project.kernelsStoredIn(holder, header);
    return stored.map(({ kernel, files }) => this.kernelAmong(files, kernel));
  }

  private kernelAmong(files: readonly string[], name: string): Kernel | undefined {
    return agreedKernel(files.map((file) => this.kernelIn(file, name, () => this.setting.project.buildersOf(file))));
  }

  private kernelIn(path: string, name: string, hosts: () => readonly HostText[]): Kernel | undefined {
    this.wasAsked = true;
    if (!this.canParse) return undefined;
    const analyses = this.analyses.get(path) ?? this.analyse(path, hosts());
    this.analyses.set(path, analyses);
    return agreedKernel(
      analyses.map((analysis) => kernelNamed(name, (node) => locate(node.tree.tokens, node, true)?.span, analysis)),
    );
  }

  private analyse(path: string, hosts: readonly HostText[]): Analysis[] {
    const flags = withBuildOptions({ ...this.setting.flags, forcedIncludes: [] }, hosts);
    const mentioned = hosts
      .flatMap(({ macros }) => macros)
      .filter(({ name }) => !flags.macros.some((sure) => sure.name === name));
    const doubtful = [...new Map(mentioned.map((macro) => [JSON.stringify(macro), macro])).values()];
    const variants = doubtful.length > MAX_VARIANTS ? [doubtful] : doubtful.map((macro) => [macro]);
    this.read.add(path);
    try {
      return [[], ...variants].map((more) => this.open(path, { ...flags, macros: [...more, ...flags.macros] }));
    } catch (error) {
      if (error instanceof UnreadableSource) return [];
      throw error;
    }
  }

  private open(path: string, flags: CompileFlags): Analysis {
    const { device: target, parser } = this.setting;
    const dialect = dialectFor('opencl', flags.standards);
    const preprocessed = (this.preprocessor ??= this.newPreprocessor()).run(path, { target, dialect, flags });
    for (const file of preprocessed.files.keys()) this.read.add(file.path);
    this.probes.push(joinProbes(preprocessed.probes));
    return new Analysis(openUnit(preprocessed, { dialect, parser, isChecked: () => false }), target, flags);
  }

  private newPreprocessor(): Preprocessor {
    const { fileSystem: disk, builtinHeaders, projectFiles } = this.setting;
    const fileSystem: FileSystem = {
      read: (path) => (this.texts.has(path) ? new TextEncoder().encode(this.texts.get(path)) : disk.read(path)),
      isFile: (path) => this.texts.has(path) || disk.isFile(path),
      realPath: (path) => (this.texts.has(path) ? path : disk.realPath(path)),
    };
    return new Preprocessor({ fileSystem, sources: new SourceStore(fileSystem), builtinHeaders, projectFiles });
  }
}
