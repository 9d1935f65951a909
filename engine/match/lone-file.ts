/** Reads one file as a scan would, for the commands that show it rather than check it. */
import { dialectFor } from '../preprocess/language.ts';
import { Preprocessor } from '../preprocess/preprocessor.ts';
import type { CompileFlags, PreprocessedUnit } from '../preprocess/unit.ts';
import { Analysis } from '../semantics/analysis.ts';
import type { SourceFile } from '../source/source-file.ts';
import { SourceStore } from '../source/source-store.ts';
import { SyntaxParser } from '../syntax/parser.ts';
import { openUnit } from '../syntax/translation-unit.ts';
import type { Language } from '../targets/dialect.ts';
import type { Target } from '../targets/target.ts';
import { FileLanguages } from './file-language.ts';
import type { Environment } from './scanner.ts';

export class LoneFile {
  readonly source: SourceFile;
  readonly language: Language;
  readonly parser: SyntaxParser;
  private readonly preprocessor: Preprocessor;

  /** Throws `UnreadableSource`. */
  constructor(
    readonly environment: Environment,
    path: string,
    readonly projectFiles: Iterable<string>,
    readonly flags: CompileFlags,
  ) {
    const { fileSystem, builtinHeaders, loadGrammar } = environment;
    const sources = new SourceStore(fileSystem);
    this.source = sources.get(path);
    this.language = flags.language ?? new FileLanguages(sources, projectFiles).of(this.source);
    this.preprocessor = new Preprocessor({ fileSystem, sources, builtinHeaders, projectFiles });
    this.parser = new SyntaxParser(loadGrammar);
  }

  /** A device reads the file in its own language, and a host reads OpenCL as C, as each does with a shared header. */
  languageOn({ kind }: Target): Language {
    if (kind !== 'host') return kind;
    return this.language === 'opencl' ? 'c' : this.language;
  }

  /** The parser must have been prepared for `languageOn(target)`. */
  read(target: Target, flags: CompileFlags = this.flags): { preprocessed: PreprocessedUnit; analysis: Analysis } {
    const { source, parser } = this;
    const dialect = dialectFor(this.languageOn(target), flags.standards);
    const preprocessed = this.preprocessor.run(source.path, { target, dialect, flags });
    const unit = openUnit(preprocessed, { dialect, parser, isChecked: (file) => file === source });
    return { preprocessed, analysis: new Analysis(unit, target, flags) };
  }
}
