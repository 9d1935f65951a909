/** Notes what the respeller asks about names. A declaration parses alike in all units that give the same answers. */
import type { Members, NameIndex } from './names.ts';
import type { NameKind, TagHead } from './outline.ts';
import type { NameQuery } from './tree.ts';
import type { Words } from './words.ts';

export class NotingIndex {
  /** The last question about each name, so that a name that is used again adds none. */
  private readonly asked = new Map<string, NameQuery>();

  constructor(
    private readonly index: NameIndex,
    private readonly queries: NameQuery[],
  ) {}

  kindOf(name: string, scope: string): NameKind | undefined {
    this.note('kind', name, scope);
    return this.index.kindOf(name, scope);
  }

  kindIn(scope: string, name: string): NameKind | undefined {
    this.note('qualified', name, scope);
    return this.index.kindIn(scope, name);
  }

  membersOf(name: string): Members | undefined {
    this.note('members', name, '');
    return this.index.membersOf(name);
  }

  membersAt(words: Words, head: TagHead): Members {
    for (let i = head.nameEnd; i < head.body; i++) {
      if (words.word(i) === 'x') this.note('members', words.spelling(i), '');
    }
    return this.index.membersAt(words, head);
  }

  private note(topic: NameQuery['topic'], name: string, scope: string): void {
    const last = this.asked.get(name);
    if (last?.topic === topic && last.scope === scope) return;
    const query = { topic, name, scope };
    this.asked.set(name, query);
    this.queries.push(query);
  }
}

const memberLists = new WeakMap<Members, string>();

function listOf(members: Members | undefined): string {
  if (!members) return 'undefined';
  let list = memberLists.get(members);
  if (list === undefined) memberLists.set(members, (list = String([...members])));
  return list;
}

export function answerQuery({ topic, name, scope }: NameQuery, index: NameIndex): string {
  if (topic === 'members') return listOf(index.membersOf(name));
  return (topic === 'kind' ? index.kindOf(name, scope) : index.kindIn(scope, name)) ?? '';
}
