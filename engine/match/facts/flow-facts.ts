import { castOf } from '../../semantics/casts.ts';
import type { Dependency } from '../../semantics/constancy.ts';
import { typeOf } from '../../semantics/expression-types.ts';
import type { Access } from '../../semantics/flow/accesses.ts';
import { accessesAfter, methodCallsAfter } from '../../semantics/flow/accesses.ts';
import type { Guard } from '../../semantics/flow/blocks.ts';
import type { Conversion, Origin } from '../../semantics/flow/origins.ts';
import { NARROW, ON_ONE_WAY } from '../../semantics/flow/intervals.ts';
import type { Bound, Range } from '../../semantics/flow/intervals.ts';
import { originOf } from '../../semantics/flow/origins.ts';
import type { Step } from '../../semantics/flow/steps.ts';
import type { FormatArgument } from '../../semantics/formats.ts';
import { spell } from '../../semantics/type-spelling.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Kind } from './fact.ts';
import { sourceTextOf } from './source-text.ts';

function shown({ value, basis }: Bound): bigint | null {
  return basis >= ON_ONE_WAY ? value : null;
}

function known({ value, basis }: Bound): bigint | null {
  return basis >= NARROW ? value : null;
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
    steps: { type: 'step[]', doc: 'The way from there to here.', get: ({ steps }) => steps },
    offsets: {
      type: 'node[]',
      doc: 'What was added to it or taken from it on the way: an index, an operand of `+` or `-`, or the name before `++`.',
      get: ({ offsets }) => offsets,
    },
    isDisplaced: {
      type: 'bool',
      doc: 'Whether an offset was added to it after a conversion to another type, as `container_of` does.',
      get: ({ isDisplaced }) => isDisplaced,
    },
    isCallbackArgument: {
      type: 'bool',
      doc: 'Whether it came as the `void *` that a call passed along with this function.',
      get: ({ isCallbackArgument }) => isCallbackArgument === true,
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
    operand: {
      type: 'node',
      doc: 'The expression that is converted.',
      get: ({ node, isExplicit }, analysis) => (isExplicit ? castOf(node, analysis)?.operand : node),
    },
    origin: {
      type: 'origin',
      doc: 'Where the value was made, within its function. A cast is the last of its `conversions`.',
      get: ({ node }, analysis) => originOf(node, analysis),
    },
    accesses: {
      type: 'access[]',
      doc:
        'The reads and writes through the resulting pointer or reference: at once, by way of local variables, or in ' +
        'a function of the translation unit that it is passed to. Another conversion in its own function ends the trail.',
      get: accessesAfter,
    },
    methodCalls: {
      type: 'access[]',
      doc: 'Like `accesses`, the calls of member functions on the object.',
      get: methodCallsAfter,
    },
  },
};

export const ACCESS: Kind<Access> = {
  doc: 'A read or write of an object, or a call of one of its member functions, which is neither.',
  show: ({ node }) => sourceTextOf(node),
  facts: {
    node: { type: 'node', doc: 'The innermost member or element that is read or written.', get: ({ node }) => node },
    type: { type: 'type', doc: 'Its type, with qualifiers.', get: ({ node }, analysis) => typeOf(node, analysis) },
    through: { type: 'type', doc: 'The type of the whole object that it is a part of.', get: ({ through }) => through },
    isRead: { type: 'bool', doc: 'Whether it is read.', get: ({ isRead }) => isRead },
    isWrite: { type: 'bool', doc: 'Whether it is written.', get: ({ isWrite }) => isWrite },
    dereference: {
      type: 'node',
      doc: 'The `*p`, `p[i]` or `p->m`, or the use of a reference.',
      get: ({ whole }) => whole,
    },
    steps: { type: 'step[]', doc: 'The way from the conversion to here.', get: ({ steps }) => steps },
    variables: {
      type: 'symbol[]',
      doc: 'The variables that the pointer passed through.',
      get: ({ variables }) => variables,
    },
    argument: {
      type: 'node',
      doc: 'The argument by which the pointer entered the function that makes the access; else null.',
      get: ({ argument }) => argument ?? null,
    },
    isBehind: {
      type: 'bool',
      doc: 'Whether the pointer was stepped backwards after the conversion, as to a header that lies before the data.',
      get: ({ isBehind }) => isBehind === true,
    },
    isRecast: {
      type: 'bool',
      doc: 'Whether the function that it was passed to converted it again.',
      get: ({ isRecast }) => isRecast === true,
    },
    isDisplaced: {
      type: 'bool',
      doc: 'Whether that function added an offset to the pointer and then converted it.',
      get: ({ isDisplaced }) => isDisplaced === true,
    },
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

export const GUARD: Kind<Guard> = {
  doc: 'A test that was passed. `&&`, `||` and `!` are taken apart, and assertions count.',
  show: ({ node }) => sourceTextOf(node),
  facts: {
    node: { type: 'node', doc: 'The condition, or the value of a `switch`.', get: ({ node }) => node },
    holds: { type: 'bool', doc: 'How it came out; null for a `switch`.', get: ({ holds }) => holds ?? null },
  },
};

export const FORMAT: Kind<FormatArgument> = {
  doc: 'A conversion of a `printf` format, with its argument. It prints as it is written.',
  show: ({ text }) => text,
  facts: {
    argument: { type: 'node', doc: 'The argument that it reads.', get: ({ node }) => node },
    letter: { type: 'text', doc: 'Such as `x`; `*` for a width or precision.', get: ({ letter }) => letter },
    lengthModifier: {
      type: 'text',
      doc: 'Such as `ll`; empty if it has none.',
      get: ({ lengthModifier }) => lengthModifier,
    },
    expected: {
      type: 'type',
      doc: 'The type that it reads, after the default promotions.',
      get: ({ expected }) => expected,
    },
  },
};
