// A function's control flow, as blocks that list the names they use in the order of evaluation. Each way out of a
// condition starts a block that carries that condition as its guard, and ways that a constant rules out are left out.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { truthOf } from '../constants.ts';
import { isDeclaredWith } from '../entities.ts';
import { outcomeOf, runsChild } from '../evaluation.ts';
import { referentOf } from '../expression-types.ts';
import { memoised } from '../memo.ts';
import {
  argumentsOf,
  calleeName,
  declaredName,
  enclosingFunction,
  isFunctionLike,
  operatorOf,
  withoutParentheses,
} from '../nodes.ts';
import type { Entity } from '../scopes.ts';
import { orderBlocks } from './blocks.ts';
import type { Block, Guard } from './blocks.ts';

export interface FlowGraph {
  /** The blocks that can be reached, each before its successors except along loops. */
  readonly blocks: readonly Block[];
  /** For each name, statement and branch of an expression. */
  readonly blockOf: ReadonlyMap<SyntaxNode, Block>;
}

const ASSERTION = /assert|assume$|^(d?check|require|expects)$/i;
const NOT_RUN: ReadonlySet<string> = new Set([
  'sizeof_expression',
  'type_descriptor',
  'type_definition',
  'struct_specifier',
  'class_specifier',
  'union_specifier',
  'enum_specifier',
  'number_literal',
  'string_literal',
]);

const neverReturns = memoised((entity: Entity): boolean => isDeclaredWith(entity, 'noreturn'), false);

class Builder {
  readonly entry = this.block();
  readonly blockOf = new Map<SyntaxNode, Block>();
  /** Set where control can jump in ways that the graph does not show. */
  isIrregular = false;
  private current = this.entry;
  private readonly labels = new Map<string, Block>();
  private breakTo: Block | undefined;
  private continueTo: Block | undefined;
  private dispatch: { readonly from: Block; readonly selector: SyntaxNode; hasDefault: boolean } | undefined;

  constructor(private readonly analysis: Analysis) {}

  private block(from?: Block, guard?: Guard): Block {
    const block: Block = {
      predecessors: [],
      successors: [],
      names: [],
      guard,
      order: -1,
      dominator: undefined,
      beforeLoop: undefined,
      lastSearch: 0,
    };
    if (from) this.link(from, block);
    return block;
  }

  private link(from: Block, to: Block): void {
    from.successors.push(to);
    to.predecessors.push(from);
  }

  private flowInto(block: Block): void {
    this.link(this.current, block);
    this.current = block;
  }

  private jump(to: Block | undefined): void {
    if (to) this.link(this.current, to);
    this.current = this.block();
  }

  private label(statement: SyntaxNode): Block {
    const name = statement.child('label')?.text ?? '';
    const block = this.labels.get(name) ?? this.block();
    this.labels.set(name, block);
    return block;
  }

  private mention(name: SyntaxNode | undefined): void {
    if (!name) return;
    this.current.names.push(name);
    this.blockOf.set(name, this.current);
  }

  /** Runs a condition, and goes on to one block if it holds and to another if it does not. */
  private branch(condition: SyntaxNode | undefined, ifTrue: Block, ifFalse: Block): void {
    if (!condition) return this.jump(ifTrue);
    this.blockOf.set(condition, this.current);
    if (condition.type === 'condition_clause') this.visit(condition.child('initializer'));
    const node = withoutParentheses(condition);
    const operator = node.type === 'binary_expression' || node.type === 'unary_expression' ? operatorOf(node) : '';
    if (operator === '!') return this.branch(node.child('argument'), ifFalse, ifTrue);
    if (node.type === 'call_expression' && calleeName(node) === '__builtin_expect') {
      return this.branch(argumentsOf(node)[0], ifTrue, ifFalse);
    }
    if (operator === '&&' || operator === '||') {
      const second = this.block();
      this.branch(node.child('left'), operator === '&&' ? second : ifTrue, operator === '&&' ? ifFalse : second);
      this.current = second;
      return this.branch(node.child('right'), ifTrue, ifFalse);
    }
    this.visit(node);
    const outcome = truthOf(node, this.analysis);
    if (outcome !== false) this.link(this.block(this.current, { node, holds: true }), ifTrue);
    if (outcome !== true) this.link(this.block(this.current, { node, holds: false }), ifFalse);
    this.current = this.block();
  }

  private runFrom(block: Block, node: SyntaxNode | undefined, then: Block): void {
    this.current = block;
    if (node) this.blockOf.set(node, block);
    this.visit(node);
    this.flowInto(then);
  }

  private choice(node: SyntaxNode): void {
    const [ifTrue, ifFalse, after] = [this.block(), this.block(), this.block()];
    this.branch(node.child('condition'), ifTrue, ifFalse);
    this.runFrom(ifTrue, node.child('consequence'), after);
    this.runFrom(ifFalse, node.child('alternative'), after);
  }

  private loop(node: SyntaxNode): void {
    const [head, body, next, after] = [this.block(), this.block(), this.block(), this.block()];
    const outer = [this.breakTo, this.continueTo];
    this.visit(node.child('initializer'));
    this.visit(node.child('right'));
    after.beforeLoop = this.current;
    this.flowInto(node.type === 'do_statement' ? body : head);
    this.current = head;
    if (node.type === 'for_range_loop') {
      this.link(head, after);
      this.mention(declaredName(node.child('declarator')));
    }
    this.branch(node.child('condition'), body, after);
    [this.breakTo, this.continueTo] = [after, next];
    this.runFrom(body, node.child('body'), next);
    [this.breakTo, this.continueTo] = outer;
    this.runFrom(next, node.child('update'), head);
    this.current = after;
  }

  private switch(node: SyntaxNode): void {
    const condition = node.child('condition');
    if (!condition) return;
    this.visit(condition);
    const [after, outerBreak, outerDispatch] = [this.block(), this.breakTo, this.dispatch];
    const dispatch = { from: this.current, selector: withoutParentheses(condition), hasDefault: false };
    [this.breakTo, this.dispatch] = [after, dispatch];
    this.runFrom(this.block(), node.child('body'), after);
    if (!dispatch.hasDefault) this.link(this.block(dispatch.from, { node: dispatch.selector }), after);
    [this.breakTo, this.dispatch] = [outerBreak, outerDispatch];
  }

  private case(node: SyntaxNode): void {
    const value = node.child('value');
    this.flowInto(this.block());
    if (this.dispatch) {
      this.dispatch.hasDefault ||= !value;
      const equals = value?.trailing.length === 0 ? value : undefined;
      const entry = this.block(this.dispatch.from, { node: this.dispatch.selector, equals });
      if (!node.parent || runsChild(node.parent, node, this.analysis) !== false) this.link(entry, this.current);
    }
    this.blockOf.set(node, this.current);
    for (const child of node.children) if (child !== value) this.visit(child);
  }

  private try(node: SyntaxNode): void {
    const [before, after] = [this.current, this.block()];
    const [body, ...handlers] = node.children;
    this.runFrom(this.block(before), body, after);
    const ends = [before, ...after.predecessors];
    for (const handler of handlers) {
      const start = this.block();
      for (const end of ends) this.link(end, start);
      this.runFrom(start, handler.child('body'), after);
    }
  }

  private call(node: SyntaxNode): void {
    const name = calleeName(node) ?? '';
    const [first, ...others] = argumentsOf(node);
    if (first && ASSERTION.test(name) && (others.length === 0 || name.toLowerCase().endsWith('assert'))) {
      const holds = this.block();
      // `assert(0)` may be compiled out, so what follows it still runs.
      if (outcomeOf(first, this.analysis) === false) return;
      this.branch(first, holds, this.block());
      this.current = holds;
      return others.forEach((other) => this.visit(other));
    }
    node.children.forEach((child) => this.visit(child));
    const callee = node.child('function');
    const entity = callee && referentOf(callee, this.analysis)?.entity;
    if (entity?.kind === 'function' && neverReturns(entity, this.analysis)) return this.jump(undefined);
    if (entity || node.parent?.type !== 'expression_statement') return;
    // An undeclared call may be a macro that checks its arguments and leaves.
    for (const argument of argumentsOf(node)) this.current = this.block(this.current, { node: argument });
  }

  private assignment(target: SyntaxNode | undefined, value: SyntaxNode | undefined): void {
    this.visit(value);
    this.visit(target);
  }

  visit(node: SyntaxNode | undefined): void {
    if (!node || NOT_RUN.has(node.type)) return;
    if (node.type.endsWith('_statement') || node.type === 'declaration') this.blockOf.set(node, this.current);
    switch (node.type) {
      case 'identifier':
        if (!node.operands) return this.mention(node);
        this.isIrregular ||= node.text === '&&' || node.tree.tokens[node.first + 1]?.text === 'goto';
        return;
      case 'if_statement':
      case 'conditional_expression':
        return this.choice(node);
      case 'while_statement':
      case 'do_statement':
      case 'for_statement':
      case 'for_range_loop':
        return this.loop(node);
      case 'switch_statement':
        return this.switch(node);
      case 'case_statement':
        return this.case(node);
      case 'try_statement':
        return this.try(node);
      case 'call_expression':
        return this.call(node);
      case 'break_statement':
        return this.jump(this.breakTo);
      case 'continue_statement':
        return this.jump(this.continueTo);
      case 'goto_statement':
        return this.jump(this.label(node));
      case 'labeled_statement':
        this.flowInto(this.label(node));
        this.blockOf.set(node, this.current);
        break;
      case 'return_statement':
      case 'co_return_statement':
      case 'throw_statement':
        this.visit(node.children[0]);
        return this.jump(undefined);
      case 'assignment_expression':
        return this.assignment(node.child('left'), node.child('right'));
      case 'init_declarator':
        return this.assignment(node.child('declarator'), node.child('value'));
      case 'binary_expression':
        if (operatorOf(node) === '&&' || operatorOf(node) === '||') {
          const after = this.block();
          this.branch(node, after, after);
          this.current = after;
          return;
        }
    }
    if (!isFunctionLike(node)) for (const child of node.children) this.visit(child);
  }
}

/** Undefined for a function with computed jumps. */
export const graphOf = memoised((definition: SyntaxNode, analysis: Analysis): FlowGraph | undefined => {
  const builder = new Builder(analysis);
  for (const child of definition.children) {
    if (child.field === 'body' || child.type === 'field_initializer_list' || child.type === 'try_statement')
      builder.visit(child);
  }
  return builder.isIrregular ? undefined : { blocks: orderBlocks(builder.entry), blockOf: builder.blockOf };
}, undefined);

/** The block in which a node starts to run; undefined outside functions. */
export function blockAt(node: SyntaxNode, analysis: Analysis): Block | undefined {
  const definition = enclosingFunction(node);
  const graph = definition && graphOf(definition, analysis);
  for (let at: SyntaxNode | undefined = node; graph && at && at !== definition; at = at.parent) {
    const block = graph.blockOf.get(at);
    if (block) return block;
  }
  return undefined;
}
