import { isHeaderPath, languageOfContent, languageOfPath } from '../preprocess/language.ts';
import { append } from '../source/tables.ts';
import { UnreadableSource } from '../source/decode.ts';
import type { SourceFile } from '../source/source-file.ts';
import type { SourceStore } from '../source/source-store.ts';
import { interned } from '../syntax/interned.ts';
import type { Language } from '../targets/dialect.ts';

/** Bounds the reading that one header can cause in a large project. */
const MAX_CANDIDATES = 200;

const INCLUDE = /^[ \t]*#[ \t]*include[ \t]*["<](?:\.\.?\/)*([^">\r\n]+)[">]/gm;

function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** The files whose names tell their language, in order, under each folder above them. */
function sourcesByFolder(files: Iterable<string>): Map<string, string[]> {
  const byFolder = new Map<string, string[]>();
  for (const path of [...files].filter((each) => (languageOfPath(each) ?? 'header') !== 'header').sort()) {
    for (let end = path.indexOf('/'); end >= 0; end = path.indexOf('/', end + 1)) {
      append(byFolder, path.slice(0, end), path);
    }
  }
  return byFolder;
}

/** Tells the language of a file that is scanned alone: by its name, else by its nearest includers, else by content. */
export class FileLanguages {
  private readonly includes = new Map<string, readonly string[]>();
  /** The nearest files whose names tell their language, by the folder that they are near to. */
  private readonly candidates = new Map<string, readonly string[]>();

  private byFolder: ReadonlyMap<string, readonly string[]> | undefined;

  constructor(
    private readonly sources: SourceStore,
    private readonly projectFiles: Iterable<string>,
  ) {}

  of(file: SourceFile): Language {
    const named = languageOfPath(file.path);
    if (named !== undefined && named !== 'header') return named;
    const includers = isHeaderPath(file.path)
      ? this.near(folderOf(file.path)).filter((path) => this.includesOf(path).some((name) => file.path.endsWith(name)))
      : [];
    const languages = new Set(includers.map((path) => languageOfPath(path) as Language));
    // What both C and C++ include is C.
    if (languages.has('c')) return 'c';
    const [only] = languages;
    return only !== undefined && languages.size === 1 ? only : languageOfContent(file);
  }

  private near(folder: string): readonly string[] {
    let nearest = this.candidates.get(folder);
    if (nearest) return nearest;
    const below = (this.byFolder ??= sourcesByFolder(this.projectFiles)).get(folder) ?? [];
    const beside = below.filter((path) => folderOf(path) === folder);
    const further = below.length < MAX_CANDIDATES && folder !== '' ? this.near(folderOf(folder)) : [];
    nearest = [...new Set([...beside, ...below, ...further])].slice(0, MAX_CANDIDATES);
    this.candidates.set(folder, nearest);
    return nearest;
  }

  /** Each name starts with a slash, to be matched against the end of a path. */
  private includesOf(path: string): readonly string[] {
    let names = this.includes.get(path);
    if (names) return names;
    try {
      // A slice would keep the whole text alive.
      names = [...this.sources.get(path).text.matchAll(INCLUDE)].map(([, name = '']) => interned(`/${name}`));
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
      names = [];
    }
    this.includes.set(path, names);
    return names;
  }
}
