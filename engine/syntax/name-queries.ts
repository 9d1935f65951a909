/** Notes what the respeller asks about names. A declaration parses alike in all units that give the same answers. */
import type { Members, NameIndex } from './names.ts';
import type { NameKind, TagHead } from './outline.ts';
import type { NameQuery } from './tree.ts';
import type { Words } from './words.ts';

export class NotingIndex {
  readonly queries: NameQuery[] = [];

  constructor(private readonly index: NameIndex) {}

  kindOf(name: string, scope: string): NameKind | undefined {
    this.queries.push({ topic: 'kind', name, scope });
    return this.index.kindOf(name, scope);
  }

  kindIn(scope: string, name: string): NameKind | undefined {
    this.queries.push({ topic: 'qualified', name, scope });
    return this.index.kindIn(scope, name);
  }

  membersOf(name: string): Members | undefined {
    this.queries.push({ topic: 'members', name, scope: '' });
    return this.index.membersOf(name);
  }

  membersAt(words: Words, head: TagHead): Members {
    for (let i = head.nameEnd; i < head.body; i++) {
      if (words.word(i) === 'x') this.queries.push({ topic: 'members', name: words.spelling(i), scope: '' });
    }
    return this.index.membersAt(words, head);
  }
}

export function answerQuery({ topic, name, scope }: NameQuery, index: NameIndex): string {
  if (topic === 'members') return String(index.membersOf(name) && [...(index.membersOf(name) ?? [])]);
  return (topic === 'kind' ? index.kindOf(name, scope) : index.kindIn(scope, name)) ?? '';
}
