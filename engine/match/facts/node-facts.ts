import type { Analysis } from '../../semantics/analysis.ts';
import { castOf, isCastForm, namesType, withoutCasts } from '../../semantics/casts.ts';
import type { Cast } from '../../semantics/casts.ts';
import { dependenciesOf, isNullPointerConstant, isRuntimeValue } from '../../semantics/constancy.ts';
import { valueOf } from '../../semantics/constants.ts';
import { castAround, destinationOf } from '../../semantics/conversions.ts';
import { entityOfDeclarator } from '../../semantics/entities.ts';
import { promotedTypeOf, referentOf, typeOf, valueTypeOf, writtenType } from '../../semantics/expression-types.ts';
import { wholeObjectOf } from '../../semantics/flow/accesses.ts';
import { objectOf } from '../../semantics/members.ts';
import { isName } from '../../semantics/names.ts';
import { isDeclarator, withoutParentheses } from '../../semantics/nodes.ts';
import type { Type } from '../../semantics/types.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Kind, Value } from './fact.ts';
import { KERNEL_FACTS } from './kernel-facts.ts';
import { PLACE_FACTS } from './place-facts.ts';
import { SIZE_FACTS } from './size-facts.ts';
import { SPELLING_FACTS } from './spelling-facts.ts';
import type { ListedDependency } from './flow-facts.ts';
import { sourceTextOf } from './source-text.ts';
import { SYNTAX_FACTS } from './syntax-facts.ts';
import { VALUE_FLOW_FACTS } from './value-flow-facts.ts';

function spellsType(node: SyntaxNode, analysis: Analysis): boolean {
  return (
    node.type === 'type_descriptor' || node.field === 'type' || (node.field === 'function' && namesType(node, analysis))
  );
}

function castAt(expression: SyntaxNode, analysis: Analysis): Cast | undefined {
  const node = withoutParentheses(expression);
  return isCastForm(node) ? castOf(node, analysis) : undefined;
}

function typeFact(get: (node: SyntaxNode, analysis: Analysis) => Type): (node: SyntaxNode, analysis: Analysis) => Type {
  return (node, analysis) => (spellsType(node, analysis) ? writtenType(node, analysis) : get(node, analysis));
}

function integerValue(node: SyntaxNode, analysis: Analysis): Value {
  const value = valueOf(node, analysis);
  if (value !== undefined) return typeof value === 'bigint' ? value : null;
  return isRuntimeValue(node, analysis) ? null : undefined;
}

function isNullPointer(node: SyntaxNode, analysis: Analysis): Value {
  return integerValue(node, analysis) === undefined ? undefined : isNullPointerConstant(node, analysis);
}

function symbolOf(node: SyntaxNode, analysis: Analysis): Value {
  if (node.field === 'declarator' || isDeclarator(node)) return entityOfDeclarator(node, analysis) ?? null;
  const inner = withoutParentheses(node);
  return isName(inner) || inner.type === 'field_expression' ? referentOf(inner, analysis)?.entity : null;
}

function dependencies(node: SyntaxNode, analysis: Analysis): readonly ListedDependency[] {
  const { found, isComplete } = dependenciesOf(node, analysis);
  return isComplete ? found : [...found, { node }];
}

function outerCasts(node: SyntaxNode, analysis: Analysis): SyntaxNode[] {
  const cast = castAround(node, analysis);
  return cast ? [cast, ...outerCasts(cast, analysis)] : [];
}

function holders(expression: SyntaxNode, analysis: Analysis): Type[] {
  const node = withoutParentheses(expression);
  const inner = node.child('argument');
  const own = node.type === 'field_expression' ? [objectOf(node, analysis)] : [];
  return inner && wholeObjectOf(node, analysis) !== node ? [...own, ...holders(inner, analysis)] : own;
}

export const NODE: Kind<SyntaxNode> = {
  doc: 'A piece of code: a capture, or a node reached from one. It prints as its text.',
  show: sourceTextOf,
  facts: {
    ...SYNTAX_FACTS,
    type: {
      type: 'type',
      doc: "The type of an expression's value, where an array is a pointer; for a type's name, that type.",
      get: typeFact(valueTypeOf),
    },
    objectType: {
      type: 'type',
      doc: 'The type of the object that it names, with arrays and qualifiers.',
      get: typeFact(typeOf),
    },
    promotedType: {
      type: 'type',
      doc: 'Its type after the integer promotions, bit-fields included.',
      get: promotedTypeOf,
    },
    convertedTo: {
      type: 'type',
      doc: 'The type that it is implicitly converted to; null where it is used as it is.',
      get: (node, analysis) => destinationOf(node, analysis)?.type ?? null,
    },
    context: {
      type: 'text',
      doc: 'Why it is converted: `initializer`, `assignment`, `argument`, `variadic-argument`, `return` or `operand`; else null.',
      get: (node, analysis) => destinationOf(node, analysis)?.context ?? null,
    },
    value: { type: 'int', doc: 'Its value if it is a constant integer or address; else null.', get: integerValue },
    isConstant: {
      type: 'bool',
      doc: 'Whether its value is fixed before linking. That of a `const` object with a constant initializer is.',
      get: (node, analysis): Value => {
        const isRuntime = isRuntimeValue(node, analysis);
        return isRuntime === undefined ? undefined : !isRuntime;
      },
    },
    isNullPointer: { type: 'bool', doc: 'Whether it is a null pointer constant.', get: isNullPointer },
    dependencies: { type: 'dependency[]', doc: 'What it needs from the linker or at run time.', get: dependencies },
    symbol: {
      type: 'symbol',
      doc: 'What a name or member access refers to, or a declarator declares; else null.',
      get: symbolOf,
    },
    variables: {
      type: 'symbol[]',
      doc: 'The variables that are declared anywhere in it.',
      get: (node, analysis) =>
        node
          .descendants('declaration')
          .flatMap((declaration) => declaration.childrenIn('declarator'))
          .flatMap((declarator) => entityOfDeclarator(declarator, analysis) ?? [])
          .filter(({ kind }) => kind === 'variable'),
    },
    isCast: {
      type: 'bool',
      doc: 'Whether it is a cast, in any spelling.',
      get: (node, analysis) => castAt(node, analysis) !== undefined,
    },
    castStyle: {
      type: 'text',
      doc: '`c`, `functional`, `bit_cast` or the keyword of a named cast; else null.',
      get: (node, analysis) => castAt(node, analysis)?.style ?? null,
    },
    operand: {
      type: 'node',
      doc: 'The operand of a cast or of a unary operator; else null.',
      get: (node, analysis) => castAt(node, analysis)?.operand ?? withoutParentheses(node).child('argument') ?? null,
    },
    withoutCasts: { type: 'node', doc: 'The expression inside all its casts and parentheses.', get: withoutCasts },
    outerCasts: {
      type: 'node[]',
      doc: 'The casts that are at once applied to it, the nearest first.',
      get: outerCasts,
    },
    wholeObject: {
      type: 'node',
      doc: 'The outermost object that it names a part of: `s` in `s.a[1].b`.',
      get: wholeObjectOf,
    },
    holders: {
      type: 'type[]',
      doc: 'The structs and unions that it names a member of, the innermost first.',
      get: holders,
    },
    ...VALUE_FLOW_FACTS,
    ...SIZE_FACTS,
    ...PLACE_FACTS,
    ...KERNEL_FACTS,
    ...SPELLING_FACTS,
  },
};
