// The facts about counts of bytes.
import { typeOfOperand } from '../../semantics/constant-layout.ts';
import { isRuntimeValue } from '../../semantics/constancy.ts';
import { destinationOf } from '../../semantics/conversions.ts';
import { measuresIn, roomBehind } from '../../semantics/flow/quantities.ts';
import { bitsOf } from '../../semantics/layout.ts';
import { withoutParentheses } from '../../semantics/nodes.ts';
import { allocationCountsOf, bytesOf, transfersOf, type Transfer } from '../../semantics/transfers.ts';
import { isIntegral } from '../../semantics/type-relations.ts';
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Facts, Kind, Value } from './fact.ts';
import { sourceTextOf } from './source-text.ts';

export const SIZE_FACTS: Facts<SyntaxNode> = {
  measuredType: {
    type: 'type',
    doc: 'For `sizeof`, the type of its operand; else null.',
    get: (node, analysis) =>
      node.type === 'sizeof_expression' ? typeOfOperand(node.child('type') ?? node.child('value'), analysis) : null,
  },
  measures: {
    type: 'node[]',
    doc: 'The `sizeof` and `offsetof` expressions that an integer is a sum or product of, also through once-assigned variables.',
    get: (node, analysis) => measuresIn(node, '+ - *', analysis),
  },
  measuredFactors: {
    type: 'node[]',
    doc: 'Like `measures`, for products alone.',
    get: (node, analysis) => measuresIn(node, '*', analysis),
  },
  room: {
    type: 'int',
    doc: 'For a pointer, the most bytes that lie between it and the end of `origin.object`; null if there is no such object.',
    get: roomBehind,
  },
  convertedBits: {
    type: 'int',
    doc: 'The width of the integer or bit-field that it is implicitly converted to; else null.',
    get: (node, analysis): Value => {
      const destination = destinationOf(node, analysis);
      if (destination?.type.kind === 'unknown' || destination?.bitWidth === null) return undefined;
      if (!destination || !isIntegral(destination.type)) return null;
      return destination.bitWidth ?? bitsOf(destination.type, analysis.target);
    },
  },
  transfers: {
    type: 'transfer[]',
    doc: 'For a call of `memcpy`, `memset`, `fread`, `send` and their kin, the buffers that it reads and writes.',
    get: (node, analysis) => transfersOf(withoutParentheses(node), analysis),
  },
  allocationCounts: {
    type: 'node[]',
    doc: 'For a call of `malloc` and its kin, the arguments whose product is the number of bytes.',
    get: (node) => allocationCountsOf(withoutParentheses(node)),
  },
};

export const TRANSFER: Kind<Transfer> = {
  doc: 'A buffer that a library function reads or writes.',
  show: ({ buffer }) => sourceTextOf(buffer),
  facts: {
    kind: {
      type: 'text',
      doc: '`copy`, `fill`, `compare`, `text` for a bounded string, or `io` for bytes that enter or leave the process.',
      get: ({ kind }) => kind,
    },
    buffer: { type: 'node', doc: 'The argument that points to it.', get: ({ buffer }) => buffer },
    isWritten: { type: 'bool', doc: 'Whether the function writes it.', get: ({ isWritten }) => isWritten },
    counts: { type: 'node[]', doc: 'The arguments whose product is the number of bytes.', get: ({ counts }) => counts },
    bytes: {
      type: 'int',
      doc: 'That product if it is a constant; else null.',
      get: (transfer, analysis) =>
        bytesOf(transfer, analysis) ??
        (transfer.counts.some((count) => isRuntimeValue(count, analysis)) ? null : undefined),
    },
  },
};
