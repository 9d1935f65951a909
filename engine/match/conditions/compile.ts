/** Checks the types of a parsed expression and turns it into closures, in one walk. */
import { memoisedByNode } from '../../semantics/memo.ts';
import { recallFrom, type Noted } from '../../semantics/variance.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Fact, Value, ValueType } from '../facts/fact.ts';
import { suggest } from '../spelling.ts';
import {
  compileIncludes,
  compileIndex,
  compileMatches,
  expectCount,
  FUNCTIONS,
  LIST_METHODS,
  LIST_PROPERTIES,
  onlyArgument,
  TEXT_METHODS,
  type ListMethod,
} from './builtins.ts';
import { chained } from './chain.ts';
import { absentValue, ConditionError, elementsOf, elementTypeOf, expectType, own } from './expression.ts';
import type { Evaluate, Expression, Frame, OptionValue, Vocabulary } from './expression.ts';
import { compact, type Integer } from './integers.ts';
import { combine, compileBinary, compileChoice, compileUnary, sharedType } from './operators.ts';
import { parseExpression, type Syntax } from './parse.ts';

/** A named expression that any condition can call. Its arguments fill the first slots of a frame of its own. */
export interface Definition {
  readonly parameters: readonly ValueType[];
  readonly body: Expression;
}

export interface Names<T> {
  get(name: string): T | undefined;
  keys(): Iterable<string>;
}

export interface Scope {
  readonly vocabulary: Vocabulary;
  readonly variables: Names<Expression>;
  readonly definitions: Names<Definition>;
  readonly options: Readonly<Record<string, OptionValue>>;
  newSlot(): number;
}

type Node<Type> = Extract<Syntax, { type: Type }>;

export function compileExpression(source: string, scope: Scope): Expression {
  return compile(parseExpression(source), scope);
}

export function typeOfOption(value: OptionValue): ValueType {
  if (typeof value === 'string') return 'text';
  return typeof value === 'number' ? 'int' : 'bool';
}

function constant(type: ValueType, value: Value): Expression {
  return { type, evaluate: () => value, shape: { kind: 'constant', value } };
}

function compile(syntax: Syntax, scope: Scope): Expression {
  switch (syntax.type) {
    case 'Literal':
      return constant(syntax.value === null ? 'null' : typeOfOption(syntax.value), syntax.value);
    case 'Integer':
      return constant('int', compact(BigInt(syntax.digits)));
    case 'Identifier':
      return compileName(syntax.name, scope);
    case 'ArrayExpression':
      return compileList(syntax, scope);
    case 'UnaryExpression':
      return compileUnary(syntax.operator, compile(syntax.argument, scope));
    case 'BinaryExpression':
      return compileBinary(syntax.operator, compile(syntax.left, scope), compile(syntax.right, scope));
    case 'ConditionalExpression':
      return compileChoice(
        compile(syntax.test, scope),
        compile(syntax.consequent, scope),
        compile(syntax.alternate, scope),
      );
    case 'MemberExpression':
      return compileMember(syntax, undefined, scope);
    case 'CallExpression':
      if (syntax.callee.type === 'MemberExpression') return compileMember(syntax.callee, syntax.arguments, scope);
      if (syntax.callee.type === 'Identifier') return compileCall(syntax.callee.name, syntax.arguments, scope);
      throw new ConditionError('only functions and facts can be called');
    case 'ArrowFunctionExpression':
      throw new ConditionError('`x => ...` can only be given to `some`, `every`, `filter`, `find` or `map`');
    case 'ThisExpression':
      return compileName('this', scope);
    default:
      throw new ConditionError('expected one expression; is an operator missing?');
  }
}

function compileName(name: string, scope: Scope): Expression {
  const variable = scope.variables.get(name);
  if (variable) return variable;
  const { globals } = scope.vocabulary;
  const global = own(globals, name);
  if (global) return compileFact(name, global, undefined, undefined, scope);
  if (name === 'options') throw new ConditionError('`options` needs a name, as in `options.limit`');
  throw new ConditionError(
    `unknown name \`${name}\`${suggest(name, [...scope.variables.keys(), ...Object.keys(globals)])}`,
  );
}

function compileList(syntax: Node<'ArrayExpression'>, scope: Scope): Expression {
  let type = 'null';
  const elements = syntax.elements.map((element) => {
    if (!element) throw new ConditionError('a list has an empty place');
    const compiled = compile(element, scope);
    type = sharedType(type, compiled.type, 'the elements of a list');
    return compiled.evaluate;
  });
  const literals = syntax.elements.flatMap((element) => (element?.type === 'Literal' ? [element.value] : []));
  if (literals.length === elements.length) return constant(`${type}[]`, literals);
  return { type: `${type}[]`, evaluate: (frame) => elements.map((element) => element(frame)) };
}

function compileArguments(
  name: string,
  parameters: readonly ValueType[],
  args: readonly Syntax[],
  scope: Scope,
): Evaluate[] {
  expectCount(name, args.length, parameters.length);
  return args.map((argument, index) =>
    expectType(compile(argument, scope), parameters[index] as ValueType, `argument ${index + 1} of \`${name}\``),
  );
}

function compileCall(name: string, args: readonly Syntax[], scope: Scope): Expression {
  const builtin = own(FUNCTIONS, name);
  if (builtin)
    return builtin(
      args.map((argument) => compile(argument, scope)),
      scope.vocabulary,
    );
  const { globals } = scope.vocabulary;
  const global = own(globals, name);
  if (global) return compileFact(name, global, undefined, args, scope);
  const definition = scope.definitions.get(name);
  if (!definition) {
    const choices = [...Object.keys(FUNCTIONS), ...scope.definitions.keys(), ...Object.keys(globals)];
    throw new ConditionError(`unknown function \`${name}\`${suggest(name, choices)}`);
  }
  const operands = compileArguments(name, definition.parameters, args, scope);
  const { type, evaluate } = definition.body;
  const [only] = operands.length === 1 ? operands : [];
  const takesNode = only !== undefined && definition.parameters[0] === 'node';
  return {
    type,
    evaluate: (frame): Value => {
      const { analysis, captures, options } = frame;
      const slots = only ? [only(frame)] : operands.map((operand) => operand(frame));
      const inner = { analysis, captures, options, slots };
      return takesNode && (slots[0] as SyntaxNode | null | undefined)?.type === 'function_definition'
        ? onceForFunction(evaluate, inner)
        : evaluate(inner);
    },
  };
}

const answersAbout = memoisedByNode((): Map<Evaluate, Noted<Value>> => new Map(), new Map());

/** A definition depends on its argument alone, and each of a function's sites may ask it about all of the function. */
function onceForFunction(evaluate: Evaluate, frame: Frame): Value {
  return recallFrom(answersAbout(frame.slots[0] as SyntaxNode, frame.analysis), evaluate, () => evaluate(frame));
}

/** `subject` is undefined for a global fact, and `args` for one that is written without a call. */
function compileFact(
  name: string,
  fact: Fact<never>,
  subject: Expression | undefined,
  args: readonly Syntax[] | undefined,
  scope: Scope,
): Expression {
  const { type, parameters } = fact;
  if (parameters && !args)
    throw new ConditionError(`\`${name}\` must be called: \`${name}(${parameters.join(', ')})\``);
  if (!parameters && args) throw new ConditionError(`\`${name}\` is written without parentheses`);
  const operands = compileArguments(name, parameters ?? [], args ?? [], scope);
  const get = fact.get as (subject: Value, analysis: Frame['analysis'], ...args: Value[]) => Value;
  if (operands.length === 0) {
    return subject ? chained(subject, type, get) : { type, evaluate: (frame) => get(null, frame.analysis) };
  }
  const absent = absentValue(type);
  const takesInteger = parameters?.includes('int');
  return {
    type,
    evaluate: (frame): Value => {
      const value = subject ? subject.evaluate(frame) : null;
      if (value === undefined) return undefined;
      if (subject && value === null) return absent;
      const values = operands.map((operand) => operand(frame));
      if (values.includes(null)) return absent;
      if (values.includes(undefined)) return undefined;
      const exact = takesInteger
        ? values.map((given, index) => (parameters?.[index] === 'int' ? BigInt(given as Integer) : given))
        : values;
      return get(value, frame.analysis, ...exact);
    },
  };
}

function compileOption(name: string, scope: Scope): Expression {
  const initial = own(scope.options, name);
  if (initial === undefined) {
    throw new ConditionError(`unknown option \`${name}\`${suggest(name, Object.keys(scope.options))}`);
  }
  return { type: typeOfOption(initial), evaluate: (frame) => frame.options[name] };
}

function compileMember(
  syntax: Node<'MemberExpression'>,
  args: readonly Syntax[] | undefined,
  scope: Scope,
): Expression {
  const { object, property, computed } = syntax;
  const name = !computed && property.type === 'Identifier' ? property.name : undefined;
  if (name !== undefined && !args && object.type === 'Identifier' && object.name === 'options') {
    return compileOption(name, scope);
  }
  const subject = compile(object, scope);
  const element = elementTypeOf(subject.type);
  if (name === undefined) {
    if (args) throw new ConditionError('only functions and facts can be called');
    if (element === undefined) throw new ConditionError(`only a list can be indexed, not ${subject.type}`);
    return compileIndex(subject.evaluate, element, compile(property, scope));
  }
  if (element !== undefined) return compileListMember(subject, element, name, args, scope);
  if (subject.type === 'text') return compileTextMember(subject.evaluate, name, args, scope);
  const facts = own(scope.vocabulary.kinds, subject.type)?.facts ?? {};
  const fact = own(facts, name);
  if (!fact) {
    // A node's `bits` are those of its type.
    const holder = Object.entries(facts).find(
      ([, { type, parameters }]) => !parameters && own(own(scope.vocabulary.kinds, type)?.facts ?? {}, name),
    );
    const advice = holder ? `; did you mean \`${holder[0]}.${name}\`?` : suggest(name, Object.keys(facts));
    throw new ConditionError(`${subject.type} has no fact \`${name}\`${advice}`);
  }
  return compileFact(name, fact, subject, args, scope);
}

function compileListMember(
  subject: Expression,
  element: ValueType,
  name: string,
  args: readonly Syntax[] | undefined,
  scope: Scope,
): Expression {
  const list = subject.evaluate;
  const property = own(LIST_PROPERTIES, name);
  if (property && args) throw new ConditionError(`\`${name}\` is written without parentheses`);
  if (property) return property(list, element);
  if (name === 'includes') return compileIncludes(subject, element, compile(onlyArgument(name, args ?? []), scope));
  const method = own(LIST_METHODS, name);
  if (method) return compileLambdaCall(list, element, name, method, onlyArgument(name, args ?? []), scope);
  const choices = [...Object.keys(LIST_PROPERTIES), 'includes', ...Object.keys(LIST_METHODS)];
  throw new ConditionError(`a list has no \`${name}\`${suggest(name, choices)}`);
}

function compileLambdaCall(
  list: Evaluate,
  element: ValueType,
  name: string,
  method: ListMethod,
  lambda: Syntax,
  scope: Scope,
): Expression {
  const [parameter, ...others] = (lambda.type === 'ArrowFunctionExpression' && lambda.params) || [];
  if (lambda.type !== 'ArrowFunctionExpression' || parameter?.type !== 'Identifier' || others.length > 0) {
    throw new ConditionError(`\`${name}\` takes a function of one element, as in \`${name}(x => ...)\``);
  }
  const slot = scope.newSlot();
  const variable: Expression = { type: element, evaluate: (frame) => frame.slots[slot] };
  const variables: Names<Expression> = {
    get: (word) => (word === parameter.name ? variable : scope.variables.get(word)),
    keys: () => [parameter.name, ...scope.variables.keys()],
  };
  const body = compile(lambda.body, { ...scope, variables });
  if (method.takesCondition) expectType(body, 'bool', `the condition of \`${name}\``);
  return {
    type: method.type(element, body.type),
    evaluate: (frame): Value => {
      const elements = elementsOf(list(frame));
      if (elements === undefined) return undefined;
      return method.run(elements, (value) => {
        frame.slots[slot] = value;
        return body.evaluate(frame);
      });
    },
  };
}

function compileTextMember(
  text: Evaluate,
  name: string,
  args: readonly Syntax[] | undefined,
  scope: Scope,
): Expression {
  if (name === 'matches') {
    const pattern = onlyArgument(name, args ?? []);
    if (pattern.type === 'Literal' && typeof pattern.value === 'string') return compileMatches(text, pattern.value);
    throw new ConditionError('`matches` takes a regular expression in quotes');
  }
  const method = own(TEXT_METHODS, name);
  if (!method)
    throw new ConditionError(`text has no \`${name}\`${suggest(name, [...Object.keys(TEXT_METHODS), 'matches'])}`);
  const part = expectType(compile(onlyArgument(name, args ?? []), scope), 'text', `the argument of \`${name}\``);
  return { type: 'bool', evaluate: combine(text, part, false, method) };
}
