/** What a check can ask of its translation unit, with answers that can be compared between units. */
import type { OpenUnit } from '../../syntax/translation-unit.ts';
import type { Declaration, NameQuery } from '../../syntax/tree.ts';

type Topic = 'declarations' | 'mentions' | 'namespace' | 'directives' | NameQuery['topic'];

/** One object for each distinct question, so that a unit answers it once for all the headers that ask. */
export interface Question {
  readonly topic: Topic;
  readonly name: string;
  readonly scope: string;
  /** The turn of the unit that gave `answer`. */
  turn: number;
  answer: string;
}

const TAG_KEYWORD = /^(?:struct|union|class)$/;

export class Questions {
  private readonly byTopic = new Map<Topic, Map<string, Question>>();
  private readonly labels = new WeakMap<Declaration, string>();
  private labelCount = 0;
  private unit: OpenUnit | undefined;
  private turn = 0;

  get size(): number {
    return [...this.byTopic.values()].reduce((sum, { size }) => sum + size, 0);
  }

  about(topic: Topic, name: string, scope = ''): Question {
    let byName = this.byTopic.get(topic);
    if (!byName) this.byTopic.set(topic, (byName = new Map<string, Question>()));
    const key = scope === '' ? name : `${scope} ${name}`;
    let question = byName.get(key);
    if (!question) byName.set(key, (question = { topic, name, scope, turn: -1, answer: '' }));
    return question;
  }

  /** Sets the unit that answers. */
  turnTo(unit: OpenUnit): void {
    if (unit !== this.unit) this.turn++;
    this.unit = unit;
  }

  answer(question: Question): string {
    if (question.turn !== this.turn) {
      question.answer = this.ask(this.unit as OpenUnit, question);
      question.turn = this.turn;
    }
    return question.answer;
  }

  private ask(unit: OpenUnit, { topic, name, scope }: Question): string {
    switch (topic) {
      case 'declarations':
        return this.describe(unit.named(name));
      case 'mentions':
        return this.describe(unit.mentioning(name, scope));
      case 'namespace':
        return String(unit.namespaces.has(name));
      case 'directives':
        return this.describe(unit.usingDirectives);
      default:
        return unit.answer({ topic, name, scope });
    }
  }

  /** One `struct s;` says as much as many, wherever they stand, and most units have their own set of them. */
  private describe(declarations: readonly Declaration[]): string {
    const forward = new Set<string>();
    let text = '';
    for (const declaration of declarations) {
      const { tokens, namespace } = declaration;
      const keyword = tokens[0]?.text ?? '';
      if (tokens.length === 3 && TAG_KEYWORD.test(keyword)) forward.add(`${keyword} ${namespace}`);
      else text += this.labelOf(declaration);
    }
    return forward.size === 0 ? text : text + [...forward].sort().join();
  }

  private labelOf(declaration: Declaration): string {
    let label = this.labels.get(declaration);
    if (label === undefined) this.labels.set(declaration, (label = `${this.labelCount++},`));
    return label;
  }
}
