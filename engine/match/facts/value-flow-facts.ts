// The facts of a node that look beyond it: where its value comes from and where it goes.
import type { Analysis } from '../../semantics/analysis.ts';
import { isCastForm } from '../../semantics/casts.ts';
import { typeOf, valueTypeOf } from '../../semantics/expression-types.ts';
import {
  accessTo,
  castConversion,
  implicitConversion,
  parameterFor,
  pointerOf,
} from '../../semantics/flow/accesses.ts';
import { addressRemainder, alignmentOf, declaredAlignmentOf } from '../../semantics/flow/alignment.ts';
import { excludeEachOther, guardsAt } from '../../semantics/flow/guards.ts';
import { previousUses } from '../../semantics/flow/locals.ts';
import { originOf } from '../../semantics/flow/origins.ts';
import { rangeOf } from '../../semantics/flow/ranges.ts';
import { sourcesOf } from '../../semantics/flow/sources.ts';
import { bitsUsedOf } from '../../semantics/flow/used-bits.ts';
import { formatArgumentsOf } from '../../semantics/formats.ts';
import { withoutParentheses } from '../../semantics/nodes.ts';
import { isIntegral } from '../../semantics/type-relations.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Facts, Value } from './fact.ts';

/** Wider than any integer type. */
const ALL_BITS = 1 << 16;

function range(node: SyntaxNode, analysis: Analysis): Value {
  const type = valueTypeOf(node, analysis);
  return rangeOf(node, analysis) ?? (type.kind === 'unknown' || isIntegral(type) ? undefined : null);
}

function macroUse(node: SyntaxNode): Value {
  let use = node.tree.tokens[node.first]?.expansion;
  while (use?.name.expansion) use = use.name.expansion;
  return use && use.name.file === use.close.file ? use.name.file.text.slice(use.name.start, use.close.end) : null;
}

export const VALUE_FLOW_FACTS: Facts<SyntaxNode> = {
  range: {
    type: 'range',
    doc: 'The values that an integer can have here, from constants, assignments, masks, loops and guards; else null.',
    get: range,
  },
  bitsUsed: {
    type: 'int',
    doc: 'How many low bits of an integer can matter to the expression around it; 65536 if all can.',
    get: (node, analysis) => Math.min(bitsUsedOf(node, analysis), ALL_BITS),
  },
  guards: { type: 'guard[]', doc: 'The tests that every way to it has passed, the nearest last.', get: guardsAt },
  macroUse: {
    type: 'text',
    doc: 'The outermost macro use that its first token comes from, as written, with any arguments that it drops; else null.',
    get: macroUse,
  },
  excludes: {
    type: 'bool',
    parameters: ['node'],
    doc: 'Whether it and that node are guarded by tests that contradict each other.',
    get: (node, analysis, other: SyntaxNode) => excludeEachOther(node, other, analysis),
  },
  previousUses: {
    type: 'node[]',
    doc: 'For a local variable, its mentions that can run last before this one.',
    get: previousUses,
  },
  origin: {
    type: 'origin',
    doc: 'Where its value was made, within its function. For a cast to a reference, where the address was.',
    get: originOf,
  },
  sources: {
    type: 'origin[]',
    doc:
      'Like `origin`, but followed on to every store into a member or variable, and to the calls that hand a ' +
      'callback its argument. Stores of zero are left out. Never empty.',
    get: sourcesOf,
  },
  cast: {
    type: 'conversion',
    doc: "The conversion that a cast makes; else null. One to a reference converts the operand's address.",
    get: (node, analysis) =>
      isCastForm(withoutParentheses(node)) ? castConversion(withoutParentheses(node), analysis) : null,
  },
  implicitConversion: {
    type: 'conversion',
    doc: 'The conversion to `convertedTo`; null if that changes no more than qualifiers or signedness.',
    get: implicitConversion,
  },
  parameter: {
    type: 'symbol',
    doc: 'For an argument, the parameter that it becomes, if the translation unit defines the function; else null.',
    get: (node, analysis) => parameterFor(node, analysis) ?? null,
  },
  formats: {
    type: 'format[]',
    doc: 'For a call of a function with the `format(printf)` attribute and a constant format, its conversions.',
    get: formatArgumentsOf,
  },
  pointer: { type: 'node', doc: 'The `p` in `*p`, `p[i]` and `p->m`; else null.', get: pointerOf },
  access: {
    type: 'access',
    doc: 'How the object that it names, or a part of that, is read or written; null if only its address is used.',
    get: (node, analysis) => accessTo(node, typeOf(node, analysis), analysis),
  },
  alignment: {
    type: 'int',
    doc: 'For a pointer, the largest power of two, up to 4096, that its value is known to be a multiple of.',
    get: alignmentOf,
  },
  remainder: {
    type: 'int',
    parameters: ['int'],
    doc: "The remainder of a pointer's value by a power of two; null if it may have several.",
    get: (node, analysis, bytes: bigint) => addressRemainder(node, bytes, analysis),
  },
  declaredAlignment: {
    type: 'int',
    doc: "The alignment that declarations give the object that it names; less than its type's for a packed member.",
    get: declaredAlignmentOf,
  },
};
