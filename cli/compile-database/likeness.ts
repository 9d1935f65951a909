/**
 * Which listed file lends its command to one that is not listed. Only files of the same language family count, and
 * of those the ones that share the most folders with it. A namesake wins (`include/uart.h`, `src/uart.c`), which for a
 * header may lie one folder further off; else the file that lies least deep.
 */
import path from 'node:path';
import { isHeaderPath, languageOfPath } from '../../engine/preprocess/language.ts';
import { ancestorsOf, holds } from '../paths.ts';

/** `header` where the name does not tell. */
function familyOf(file: string): string | undefined {
  const language = languageOfPath(file);
  return language === 'cuda' ? 'c++' : language;
}

function stemOf(file: string): string {
  return path.parse(file).name.toLowerCase();
}

export class Likeness {
  /** By family and folder, the least deep file below it. */
  readonly #below = new Map<string, string>();
  /** By family and stem. */
  readonly #namesakes = new Map<string, string[]>();

  constructor(files: Iterable<string>) {
    const byDepth = [...files]
      .map((file) => ({ file, depth: file.split('/').length }))
      .sort((a, b) => a.depth - b.depth);
    for (const { file } of byDepth) {
      const own = familyOf(file);
      if (own === undefined) continue;
      for (const family of own === 'opencl' ? [own] : new Set([own, 'header'])) this.#add(family, file);
    }
  }

  likest(file: string): string | undefined {
    const family = familyOf(file);
    const namesakes = this.#namesakes.get(`${family} ${stemOf(file)}`) ?? [];
    for (const folder of ancestorsOf(path.dirname(file))) {
      const neighbour = this.#below.get(`${family} ${folder}`);
      if (neighbour === undefined) continue;
      const reach = isHeaderPath(file) ? [folder, path.dirname(folder)] : [folder];
      return reach.map((each) => namesakes.find((other) => holds(each, other))).find(Boolean) ?? neighbour;
    }
    return undefined;
  }

  #add(family: string, file: string): void {
    const key = `${family} ${stemOf(file)}`;
    const namesakes = this.#namesakes.get(key) ?? [];
    namesakes.push(file);
    this.#namesakes.set(key, namesakes);
    for (const folder of ancestorsOf(path.dirname(file))) {
      if (this.#below.has(`${family} ${folder}`)) break;
      this.#below.set(`${family} ${folder}`, file);
    }
  }
}
