/**
 * The variables of one check. A `let` or `each` is compiled when it is first named, so each may use the other.
 * A `let` is computed once and kept in its slot until a loop that it depends on moves on.
 */
import type { Loop } from '../check.ts';
import { captured } from '../conditions/chain.ts';
import { compileExpression, type Names, type Scope } from '../conditions/compile.ts';
import { ConditionError, elementTypeOf, type Expression, type OptionValue } from '../conditions/expression.ts';
import type { DataFile, Path } from './data-file.ts';
import type { Library } from './library.ts';
import type { ExpressionData } from './schema.ts';

/** An expression and where it stands. */
export interface Written {
  readonly source: ExpressionData;
  readonly path: Path;
}

interface Variable {
  readonly expression: Expression;
  /** The position of the innermost loop that it depends on, or -1. */
  readonly loop: number;
}

/** Stands in a slot for an unknown value, since an empty slot means one that has not been computed. */
const UNKNOWN = {};

export class CheckScope implements Scope {
  readonly vocabulary: Scope['vocabulary'];
  readonly definitions: Scope['definitions'];
  readonly variables: Names<Expression> = {
    get: (name) => this.resolve(name),
    keys: () => [...this.resolved.keys(), ...this.lets.keys(), ...this.eaches.keys()],
  };
  readonly loops: (Loop & { dependents: number[] })[] = [];

  private readonly resolved = new Map<string, Variable | 'in progress'>();
  private slots = 0;
  /** The innermost loop that the variable now being compiled has used. */
  private loopUsed = -1;

  constructor(
    private readonly file: DataFile,
    library: Library,
    readonly options: Readonly<Record<string, OptionValue>>,
    captures: ReadonlySet<string>,
    private readonly lets: ReadonlyMap<string, Written>,
    private readonly eaches: ReadonlyMap<string, Written>,
  ) {
    this.vocabulary = library.vocabulary;
    this.definitions = library.definitions;
    for (const name of captures) this.resolved.set(name, { expression: captured(name), loop: -1 });
    const taken = new Set([...captures, 'options']);
    for (const [name, { path }] of [...lets, ...eaches]) {
      if (taken.has(name)) file.fail(path, `the name \`${name}\` is already taken`);
      taken.add(name);
    }
    for (const name of eaches.keys()) this.resolve(name);
  }

  readonly newSlot = (): number => this.slots++;

  isUsed(name: string): boolean {
    return this.resolved.has(name);
  }

  private resolve(name: string): Expression | undefined {
    let variable = this.resolved.get(name);
    if (variable === 'in progress') throw new ConditionError(`\`${name}\` depends on itself`);
    if (!variable) {
      const written = this.lets.get(name) ?? this.eaches.get(name);
      if (!written) return undefined;
      const outer = this.loopUsed;
      this.loopUsed = -1;
      this.resolved.set(name, 'in progress');
      variable = this.file.at(written.path, () => {
        const value = compileExpression(String(written.source), this);
        return this.lets.has(name) ? this.bindLet(value) : this.bindLoop(name, value);
      });
      this.resolved.set(name, variable);
      this.loopUsed = outer;
    }
    this.loopUsed = Math.max(this.loopUsed, variable.loop);
    return variable.expression;
  }

  private bindLet({ type, evaluate }: Expression): Variable {
    const slot = this.newSlot();
    this.loops[this.loopUsed]?.dependents.push(slot);
    const expression: Expression = {
      type,
      evaluate: (frame) => {
        const kept = frame.slots[slot];
        if (kept !== undefined) return kept === UNKNOWN ? undefined : kept;
        const value = evaluate(frame);
        frame.slots[slot] = value === undefined ? UNKNOWN : value;
        return value;
      },
    };
    return { expression, loop: this.loopUsed };
  }

  private bindLoop(name: string, list: Expression): Variable {
    const loop = [...this.eaches.keys()].indexOf(name);
    const type = elementTypeOf(list.type);
    if (type === undefined) throw new ConditionError(`\`each\` needs a list, not ${list.type}`);
    if (this.loopUsed > loop) throw new ConditionError(`\`${name}\` uses a later \`each\` variable`);
    const slot = this.newSlot();
    this.loops[loop] = { list: list.evaluate, slot, dependents: [] };
    return { expression: { type, evaluate: (frame) => frame.slots[slot] }, loop };
  }
}
