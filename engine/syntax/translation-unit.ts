/** Opens a preprocessed unit: splits it into declarations, indexes them by name, and parses each when it is asked for. */
import type { PreprocessedUnit } from '../preprocess/unit.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { Dialect } from '../targets/dialect.ts';
import { NameIndex } from './names.ts';
import { Tree, type FragmentParser } from './nodes.ts';
import { grammarOf, type FlatTree, type SyntaxParser } from './parser.ts';
import { respellDeclaration, respellFragment } from './respell/respell.ts';
import type { Surroundings } from './respell/writer.ts';
import { splitRuns, type Section, type SplitDeclaration } from './split.ts';
import type { Declaration, SyntaxTree, TranslationUnit } from './tree.ts';

export interface UnitOptions {
  readonly dialect: Dialect;
  /** Must have been prepared for the dialect's grammar. */
  readonly parser: SyntaxParser;
  isChecked(file: SourceFile): boolean;
}

class Unit implements TranslationUnit {
  readonly dialect: Dialect;
  readonly declarations: Declaration[] = [];
  readonly usingDirectives: Declaration[] = [];
  readonly namespaces: ReadonlySet<string>;
  private readonly options: UnitOptions;
  private readonly index: NameIndex;
  private readonly sectionStarts = new Map<Section, number>();
  private readonly trees = new Map<Declaration, SyntaxTree>();

  constructor({ runs }: PreprocessedUnit, options: UnitOptions) {
    this.options = options;
    this.dialect = options.dialect;
    const sections: Section[] = [];
    for (const section of splitRuns(runs, this.dialect)) {
      // A header with no guard may give the same run twice, which declares nothing new.
      if (this.sectionStarts.has(section)) continue;
      sections.push(section);
      this.sectionStarts.set(section, this.declarations.length);
      for (const declaration of section.declarations) this.declarations.push(declaration);
      for (const directive of section.usingDirectives) this.usingDirectives.push(directive);
    }
    this.index = new NameIndex(sections, this.dialect);
    this.namespaces = this.index.namespaces;
  }

  named(name: string): readonly Declaration[] {
    const all = this.index.entriesOf(name).map((entry) => entry.declaration);
    return all.length < 2 ? all : all.filter((declaration, i) => declaration !== all[i - 1]);
  }

  positionOf(declaration: Declaration): number {
    const { section, indexInSection } = declaration as SplitDeclaration;
    const start = this.sectionStarts.get(section);
    return start === undefined ? -1 : start + indexInSection;
  }

  treeOf(declaration: Declaration): SyntaxTree {
    let tree = this.trees.get(declaration);
    if (!tree) this.trees.set(declaration, (tree = this.parseDeclaration(declaration as SplitDeclaration)));
    return tree;
  }

  private parse(text: string, withMatches: boolean): FlatTree | undefined {
    return this.options.parser.parse(grammarOf(this.dialect), text, withMatches);
  }

  private parseDeclaration(declaration: SplitDeclaration): SyntaxTree {
    const isChecked = this.options.isChecked(declaration.file);
    const surroundings: Surroundings = { declaration, dialect: this.dialect, index: this.index, isChecked };
    const parseFragment: FragmentParser = (range, outer) => {
      const respelling = respellFragment(surroundings, range, outer);
      const flat = respelling && this.parse(respelling.text, false);
      return flat && [flat, respelling];
    };
    // Where the grammar refuses the text, each body and member is tried alone, and at worst all is left out.
    const attempts = [
      undefined,
      (text: string): boolean => this.parse(text, false) !== undefined,
      (): boolean => false,
    ];
    for (const accepts of attempts) {
      const respelling = respellDeclaration(surroundings, accepts);
      const flat = this.parse(respelling.text, isChecked);
      if (flat) return new Tree(declaration, flat, respelling, parseFragment);
    }
    throw new Error('tree-sitter cannot parse an empty text');
  }
}

export function openUnit(preprocessed: PreprocessedUnit, options: UnitOptions): TranslationUnit {
  return new Unit(preprocessed, options);
}
