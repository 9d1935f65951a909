import type { Dependency } from '../../semantics/constancy.ts';
import { typeOf } from '../../semantics/expression-types.ts';
import type { Access } from '../../semantics/flow/accesses.ts';
import type { Conversion, Origin } from '../../semantics/flow/origins.ts';
import type { Bound, Range } from '../../semantics/flow/ranges.ts';
import type { Step } from '../../semantics/flow/steps.ts';
import { spell } from '../../semantics/type-spelling.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Kind } from './fact.ts';
import { sourceTextOf } from './source-text.ts';

function shown({ value, basis }: Bound): bigint | null {
  return basis === 'shown' ? value : null;
}

function known({ value, basis }: Bound): bigint | null {
  return basis === 'assumed' ? null : value;
}

export const RANGE: Kind<Range> = {
  doc: 'The values that an integer expression can have.',
  show: ({ min, max }) => (min.value === max.value ? `${min.value}` : `${min.value} to ${max.value}`),
  facts: {
    min: { type: 'int', doc: 'It is never less.', get: ({ min }) => min.value },
    max: { type: 'int', doc: 'It is never greater.', get: ({ max }) => max.value },
    shownMin: {
      type: 'int',
      doc: '`min` if the code shows that it gets there; else null.',
      get: ({ min }) => shown(min),
    },
    shownMax: {
      type: 'int',
      doc: '`max` if the code shows that it gets there; else null.',
      get: ({ max }) => shown(max),
    },
    knownMin: {
      type: 'int',
      doc: 'Like `shownMin`, but the limit of a type narrower than `int` counts too.',
      get: ({ min }) => known(min),
    },
    knownMax: {
      type: 'int',
      doc: 'Like `shownMax`, but the limit of a type narrower than `int` counts too.',
      get: ({ max }) => known(max),
    },
  },
};

export const ORIGIN: Kind<Origin> = {
  doc: 'Where a value was made, and what happened to it on the way here.',
  show: ({ node }) => sourceTextOf(node),
  facts: {
    node: { type: 'node', doc: 'The expression where the trail ends.', get: ({ node }) => node },
    type: { type: 'type', doc: 'The type of the value there.', get: ({ type }) => type },
    object: {
      type: 'node',
      doc: 'The object whose address the value is, if the trail ends at `&` or an array; else null.',
      get: ({ node, isAddress }) => (isAddress ? node : null),
    },
    conversions: { type: 'conversion[]', doc: 'From there to here, in order.', get: ({ conversions }) => conversions },
    isDisplaced: {
      type: 'bool',
      doc: 'Whether an offset was added to it after a conversion, as `container_of` does.',
      get: ({ isDisplaced }) => isDisplaced,
    },
  },
};

export const CONVERSION: Kind<Conversion> = {
  doc: 'A cast or an implicit conversion.',
  show: ({ from, to }) => `${spell(from)} to ${spell(to)}`,
  facts: {
    node: { type: 'node', doc: 'The cast, or the expression that is implicitly converted.', get: ({ node }) => node },
    from: { type: 'type', doc: 'The type before.', get: ({ from }) => from },
    to: { type: 'type', doc: 'The type after.', get: ({ to }) => to },
    isExplicit: { type: 'bool', doc: 'Whether it is a cast.', get: ({ isExplicit }) => isExplicit },
  },
};

export const ACCESS: Kind<Access> = {
  doc: 'A read or write of an object.',
  show: ({ node }) => sourceTextOf(node),
  facts: {
    node: { type: 'node', doc: 'The innermost member or element that is read or written.', get: ({ node }) => node },
    type: { type: 'type', doc: 'Its type, with qualifiers.', get: ({ node }, analysis) => typeOf(node, analysis) },
    through: { type: 'type', doc: 'The type of the whole object that it is a part of.', get: ({ through }) => through },
    isRead: { type: 'bool', doc: 'Whether it is read.', get: ({ isRead }) => isRead },
    isWrite: { type: 'bool', doc: 'Whether it is written.', get: ({ isWrite }) => isWrite },
  },
};

/** A dependency with no kind stands for the parts that were not understood. */
export type ListedDependency = Partial<Dependency> & Pick<Dependency, 'node'>;

function elementHolding(part: SyntaxNode): SyntaxNode {
  let node = part;
  while (node.parent && !/^(initializer_list|initializer_pair|\w+_declarator|\w*declaration)$/.test(node.parent.type)) {
    node = node.parent;
  }
  return node;
}

export const DEPENDENCY: Kind<ListedDependency> = {
  doc: 'Something that an expression needs from the linker or at run time.',
  show: ({ node }) => sourceTextOf(node),
  facts: {
    kind: {
      type: 'text',
      doc:
        '`call`; `read`; `const-read` of a `const` object with a constant initializer; `constexpr-read`; ' +
        '`static-address`; `automatic-address`; `narrowed-address`; the value of a `compound-literal`; a ' +
        '`side-effect`. Unknown for the parts that were not understood.',
      get: ({ kind }) => kind,
    },
    node: { type: 'node', doc: 'The part of the expression.', get: ({ node }) => node },
    element: {
      type: 'node',
      doc: 'The element of an initializer that holds it.',
      get: ({ node }) => elementHolding(node),
    },
    symbol: {
      type: 'symbol',
      doc: 'The variable or function concerned; null if it has no name.',
      get: ({ kind, entity }) => entity ?? (kind && null),
    },
  },
};

export const STEP: Kind<Step> = {
  doc: 'One place on the way that a value takes.',
  show: ({ message }) => message,
  facts: {
    node: { type: 'node', doc: 'The place.', get: ({ node }) => node },
    message: { type: 'text', doc: 'What happens there.', get: ({ message }) => message },
  },
};
