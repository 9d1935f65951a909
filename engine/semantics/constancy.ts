// Lists what an expression needs at run time: the objects that it reads, the functions that it calls, the addresses
// that a linker cannot supply. Which of these a given compiler tolerates in a given place is for the rules to say.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { castOf, isCastForm, withoutCasts } from './casts.ts';
import { copiedCaptures, isBoundToReference, runsConstructor } from './construction.ts';
import { typeOfOperand } from './constant-layout.ts';
import { integerOf, truthOf, valueOf } from './constants.ts';
import { destinationOf } from './conversions.ts';
import { annotationsOfEntity, initializerOf, isDeclaredWith, storageOf, typeOfEntity } from './entities.ts';
import { isStringLiteral, referentOf, typeOf, valueTypeOf } from './expression-types.ts';
import { bitsOf } from './layout.ts';
import { memoisedByNode } from './memo.ts';
import { isName } from './names.ts';
import {
  argumentsOf,
  calleeName,
  enclosingFunction,
  indexOf,
  isStatementExpression,
  operatorOf,
  precedes,
  withoutParentheses,
} from './nodes.ts';
import type { Entity } from './scopes.ts';
import { isSelection, selectedBy } from './selection.ts';
import { innermostElement, isBool, isIntegral } from './type-relations.ts';
import type { Type } from './types.ts';

export type DependencyKind =
  | 'call'
  | 'read'
  | 'const-read'
  | 'constexpr-read'
  | 'automatic-address'
  | 'static-address'
  | 'narrowed-address'
  | 'compound-literal'
  | 'side-effect';

export interface Dependency {
  readonly kind: DependencyKind;
  readonly node: SyntaxNode;
  /** The variable or function concerned, if it has a name. */
  readonly entity: Entity | undefined;
}

export interface Dependencies {
  readonly found: readonly Dependency[];
  /** False if a part was not understood, so that there may be more. */
  readonly isComplete: boolean;
}

/** Built-ins that every compiler that has them folds, given constant arguments. */
const FOLDED_BUILTINS = /^__builtin_(bswap|popcount|parity|clz|ctz|clrsb|ffs|inf|nan|huge_val|expect|strlen|fabs|abs)/;
const LITERALS: ReadonlySet<string> = new Set(['number_literal', 'char_literal', 'true', 'false', 'null']);

class Collector {
  readonly found: Dependency[] = [];
  isComplete = true;
  private readonly analysis: Analysis;

  constructor(analysis: Analysis) {
    this.analysis = analysis;
  }

  private add(kind: DependencyKind, node: SyntaxNode, entity?: Entity): void {
    this.found.push({ kind, node, entity });
  }

  value(expression: SyntaxNode | undefined): void {
    if (!expression) return;
    const node = withoutParentheses(expression);
    const before = this.found.length;
    this.parts(node);
    if (!this.holdsAddress(node, before)) return;
    const type = valueTypeOf(node, this.analysis);
    if (!isIntegral(type)) return;
    const destination = destinationOf(node, this.analysis);
    const stored = destination?.context === 'initializer' ? destination.type : type;
    if (this.cutsAddress(type) || this.cutsAddress(stored)) this.add('narrowed-address', node);
  }

  private cutsAddress(type: Type): boolean {
    const { target } = this.analysis;
    return isIntegral(type) && !isBool(type) && (bitsOf(type, target) ?? Infinity) < target.scalars.pointer.size * 8;
  }

  private parts(node: SyntaxNode): void {
    if (LITERALS.has(node.type) || isStringLiteral(node)) return;
    if (this.analysis.isCxx && isBoundToReference(node, this.analysis)) return this.address(node);
    if (isSelection(node)) return this.chosen(selectedBy(node, this.analysis));
    switch (node.type) {
      case 'initializer_list':
      case 'argument_list':
        if (this.analysis.isCxx && runsConstructor(node, this.analysis)) this.add('call', node);
        return node.children.forEach((child) => this.value(child));
      case 'unary_expression':
        return node.children.forEach((child) => this.value(child));
      case 'initializer_pair':
        return this.value(node.child('value'));
      case 'identifier':
      case 'qualified_identifier':
      case 'field_expression':
      case 'subscript_expression':
      case 'compound_literal_expression':
        return this.contents(node);
      case 'pointer_expression':
        return operatorOf(node) === '&' ? this.address(node.child('argument')) : this.contents(node);
      case 'binary_expression':
      case 'comma_expression':
        return this.binary(node);
      case 'conditional_expression':
        return this.conditional(node);
      case 'cast_expression':
      case 'call_expression':
        return this.castOrCall(node);
      case 'sizeof_expression': {
        const type = typeOfOperand(node.child('type') ?? node.child('value'), this.analysis);
        return type.kind === 'array' && type.length === 'variable' ? this.add('read', node) : undefined;
      }
      case 'lambda_expression':
        return copiedCaptures(node).forEach((capture) => this.value(capture));
      case 'assignment_expression':
      case 'update_expression':
        this.add('side-effect', node);
        return this.value(node.child('right') ?? node.child('argument'));
      case 'new_expression':
        this.add('side-effect', node);
        this.value(node.child('declarator')?.child('length'));
        return this.value(node.child('arguments'));
      case 'this':
        return this.add('read', node);
      default:
        this.isComplete = false;
    }
  }

  private chosen(node: SyntaxNode | undefined): void {
    if (node) this.value(node);
    else this.isComplete = false;
  }

  private binary(node: SyntaxNode): void {
    const operator = operatorOf(node);
    const left = node.child('left');
    const before = this.found.length;
    this.value(left);
    if (left && (operator === '&&' || operator === '||') && this.found.length === before) {
      const truth = truthOf(left, this.analysis);
      if (truth !== (operator === '&&')) return truth === undefined ? this.chosen(undefined) : undefined;
    }
    this.value(node.child('right'));
  }

  private conditional(node: SyntaxNode): void {
    const condition = node.child('condition');
    const before = this.found.length;
    this.value(condition);
    const truth = condition && truthOf(condition, this.analysis);
    if (truth !== undefined) return this.value(node.child(truth ? 'consequence' : 'alternative'));
    if (this.found.length === before) return this.chosen(undefined);
    this.value(node.child('consequence'));
    this.value(node.child('alternative'));
  }

  private castOrCall(node: SyntaxNode): void {
    const { analysis } = this;
    const cast = castOf(node, analysis);
    if (!cast) return this.call(node);
    if (cast.type.kind === 'unknown') return this.chosen(undefined);
    this.value(cast.operand);
  }

  /** Whether a value is a linker's address plus a constant, and not the distance between two of them. */
  private holdsAddress(node: SyntaxNode, from: number): boolean {
    const added = this.found.length - from;
    if (added === 0) return node.type === 'cast_expression' && isStringLiteral(withoutCasts(node, this.analysis));
    return added === 1 && this.found[from]?.kind === 'static-address' && this.passesPointerOn(node);
  }

  private passesPointerOn(expression: SyntaxNode): boolean {
    const node = withoutParentheses(expression);
    const type = valueTypeOf(node, this.analysis);
    if (type.kind === 'pointer' || isBool(type)) return type.kind === 'pointer';
    const isSum = node.type === 'binary_expression' && ['+', '-'].includes(operatorOf(node));
    if (isSum) return node.children.filter((child) => this.passesPointerOn(child)).length === 1;
    const cast = isCastForm(node) ? castOf(node, this.analysis) : undefined;
    return cast !== undefined && this.passesPointerOn(cast.operand);
  }

  private call(node: SyntaxNode): void {
    const { analysis } = this;
    const name = calleeName(node) ?? '';
    const callee = node.child('function');
    if (name === '__builtin_constant_p' || name === '__builtin_classify_type' || !callee) return;
    if (name === '__builtin_va_arg') return this.add('call', node);
    const entity = referentOf(callee, analysis)?.entity;
    const isMethod = withoutParentheses(callee).type === 'field_expression';
    // What is not declared may be a macro, which may do anything with its arguments.
    if (!entity && !isMethod && typeOf(node, analysis).kind === 'unknown') return this.chosen(undefined);
    const isConstexpr =
      entity?.kind === 'function' && ['constexpr', 'consteval'].some((word) => isDeclaredWith(entity, word));
    if (!isConstexpr && !FOLDED_BUILTINS.test(name)) {
      if (name.startsWith('__builtin_') || this.mayBeConstexpr(callee, entity)) this.isComplete = false;
      else this.add('call', node, entity);
    }
    // A `constexpr` method need not read its object.
    if (isMethod && isConstexpr) this.isComplete = false;
    else if (isMethod) this.value(withoutParentheses(callee).child('argument'));
    else if (entity?.kind === 'variable') this.value(callee);
    for (const argument of argumentsOf(node)) this.value(argument);
  }

  /** Which functions of the standard library are `constexpr` depends on its version. */
  private mayBeConstexpr(callee: SyntaxNode, entity: Entity | undefined): boolean {
    if (!this.analysis.isCxx) return false;
    if (entity?.kind !== 'function')
      return entity?.kind !== 'variable' || typeOf(callee, this.analysis).kind !== 'pointer';
    return (
      entity.bindings.some(({ owner }) => owner.tree.declaration.namespace === 'std') ||
      annotationsOfEntity(entity).some(({ annotation }) => annotation.form === 'unknown')
    );
  }

  /** The value of an object, or the address of an array or function. */
  private contents(node: SyntaxNode): void {
    const { analysis } = this;
    if (node.operands) return node.text === '&&' ? this.add('static-address', node) : this.unlessKnown(node);
    const entity = referentOf(node, analysis)?.entity;
    if (entity?.kind === 'enumerator') return;
    const type = typeOf(node, analysis);
    if (type.kind === 'array' || type.kind === 'function') return this.address(node);
    if (node.type === 'compound_literal_expression') {
      if (!analysis.isCxx) this.add('compound-literal', node);
      return this.value(node.child('value'));
    }
    const isStaticMember = entity?.bindings[0] && storageOf(entity.bindings[0], analysis) !== 'member';
    if (isName(node) || isStaticMember)
      return entity?.kind === 'variable' ? this.read(node, entity) : this.unlessKnown(node);
    this.partOfObject(node);
  }

  private unlessKnown(node: SyntaxNode): void {
    if (valueTypeOf(node, this.analysis).kind === 'unknown') this.isComplete = false;
  }

  private read(node: SyntaxNode, entity: Entity): void {
    const { analysis } = this;
    const [binding] = entity.bindings;
    if (!binding || storageOf(binding, analysis) === 'template-parameter') return;
    if (isDeclaredWith(entity, 'constexpr')) return this.add('constexpr-read', node, entity);
    const type = innermostElement(typeOfEntity(entity, analysis));
    const written = entity.bindings.map(initializerOf).find(Boolean);
    const initializer = written && (analysis.isCxx || !precedes(node, written, analysis.unit)) ? written : undefined;
    const isReadOnly = (type.isConst || type.space === 'constant') && !type.isVolatile;
    // A type that is not known may be const, and a reference may be bound to a constant.
    const mayBeConstant = type.kind === 'unknown' || type.kind === 'reference' || type.hasUnknownQualifiers;
    const isMember = storageOf(binding, analysis) === 'member';
    const isDefinedApart = isReadOnly && !isMember && !initializer && binding.owner.type === 'field_declaration';
    if (isDefinedApart || (initializer && !isReadOnly && mayBeConstant)) return this.chosen(undefined);
    const start = isReadOnly && initializer && !isMember ? dependenciesOf(initializer, analysis) : undefined;
    if (!start || start.found.some(({ kind }) => !FOLDABLE.has(kind))) return this.add('read', node, entity);
    if (start.isComplete) this.add('const-read', node, entity);
    else this.isComplete = false;
  }

  /** Reading a member or an element reads the object that holds it. */
  private partOfObject(part: SyntaxNode): void {
    const base = part.child('argument');
    if (!base) return this.chosen(undefined);
    this.value(part.type === 'subscript_expression' ? indexOf(part) : undefined);
    const whole = withoutParentheses(base);
    const type = typeOf(whole, this.analysis);
    if (isStringLiteral(whole)) return this.add('const-read', part);
    if (type.kind === 'array') {
      const entity = isName(whole) ? referentOf(whole, this.analysis)?.entity : undefined;
      if (entity) return this.read(whole, entity);
      return whole.type === 'compound_literal_expression' ? this.chosen(undefined) : this.partOfObject(whole);
    }
    const before = this.found.length;
    this.value(whole);
    if (type.kind !== 'pointer') return;
    // GCC reads through a constant pointer to a constant.
    if (typeOf(part, this.analysis).isConst && this.found.length > before) this.isComplete = false;
    else this.add('read', part);
  }

  private address(object: SyntaxNode | undefined): void {
    if (!object) return;
    const node = withoutParentheses(object);
    if (isStringLiteral(node)) return this.add('static-address', node);
    if (isName(node)) return this.addressOfName(node);
    const cast = isCastForm(node) ? castOf(node, this.analysis) : undefined;
    if (cast?.type.kind === 'reference') return this.address(cast.operand);
    if (node.type === 'conditional_expression') return this.chosen(undefined);
    if (node.type === 'compound_literal_expression') {
      this.add(enclosingFunction(node) ? 'automatic-address' : 'static-address', node);
      return this.value(node.child('value'));
    }
    if (node.type === 'field_expression' && operatorOf(node) === '.') return this.address(node.child('argument'));
    if (isStatementExpression(node) || !node.child('argument')) return this.chosen(undefined);
    this.value(node.child('argument'));
    if (node.type === 'subscript_expression') this.value(indexOf(node));
  }

  private addressOfName(node: SyntaxNode): void {
    const entity = referentOf(node, this.analysis)?.entity;
    const binding = entity?.bindings[0];
    if (!entity || !binding) return this.unlessKnown(node);
    const isStatic = entity.kind === 'function' || storageOf(binding, this.analysis) === 'static';
    this.add(isStatic ? 'static-address' : 'automatic-address', node, entity);
  }
}

const FOLDABLE: ReadonlySet<DependencyKind> = new Set([
  'const-read',
  'constexpr-read',
  'static-address',
  'compound-literal',
]);

export const dependenciesOf = memoisedByNode(
  (node: SyntaxNode, analysis: Analysis): Dependencies => {
    const collector = new Collector(analysis);
    collector.value(node);
    return { found: collector.found, isComplete: collector.isComplete };
  },
  { found: [], isComplete: false },
);

/** A variable or member that is not `const`: by far the commonest operand, and one that needs no list of dependencies. */
function isPlainRead(node: SyntaxNode, analysis: Analysis): boolean {
  if (analysis.isCxx || (node.type !== 'identifier' && node.type !== 'field_expression')) return false;
  const type = typeOf(node, analysis);
  const isScalar = type.kind === 'pointer' || type.kind === 'integer';
  const isWritable = !type.isConst && !type.space && !type.hasUnknownQualifiers;
  return isScalar && isWritable && referentOf(node, analysis)?.entity.kind === 'variable';
}

/** Whether a value is only known when the program is linked or run. */
export function isRuntimeValue(node: SyntaxNode, analysis: Analysis): boolean | undefined {
  if (isPlainRead(node, analysis) || isStringLiteral(withoutCasts(node, analysis))) return true;
  if (valueOf(node, analysis) !== undefined) return false;
  const { found, isComplete } = dependenciesOf(node, analysis);
  if (found.some(({ kind }) => kind === 'static-address' || !FOLDABLE.has(kind))) return true;
  return isComplete ? false : undefined;
}

export function isNullPointerConstant(expression: SyntaxNode, analysis: Analysis): boolean {
  const node = withoutParentheses(expression);
  if (integerOf(node, analysis) !== 0n) return false;
  const type = valueTypeOf(node, analysis);
  if (type.kind !== 'pointer') return true;
  const operand = castOf(node, analysis)?.operand;
  return type.pointee.kind === 'void' && operand !== undefined && isIntegral(valueTypeOf(operand, analysis));
}
