// What the C library's functions do with the buffers and byte counts that they are given.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { integerOf } from './constants.ts';
import { functionDefinition } from './entities.ts';
import { referentOf } from './expression-types.ts';
import { objectOf } from './members.ts';
import { memoisedByNode } from './memo.ts';
import { argumentsOf, calleeName, withoutParentheses } from './nodes.ts';
import { hasPart } from './type-structure.ts';

/** `text` moves up to that many bytes of a string, and `io` moves bytes into or out of the process. */
export type TransferKind = 'copy' | 'fill' | 'compare' | 'text' | 'io';

export interface Transfer {
  readonly kind: TransferKind;
  readonly buffer: SyntaxNode;
  readonly isWritten: boolean;
  /** The arguments whose product is the number of bytes. */
  readonly counts: readonly SyntaxNode[];
}

/** Each letter is an argument: `w` is written, `r` is read, `n` is a count, and `.` is anything else. */
const SIGNATURES: readonly (readonly [TransferKind, string, string])[] = [
  ['copy', 'wrn', 'memcpy memmove mempcpy CopyMemory MoveMemory RtlCopyMemory copy_from_user copy_to_user'],
  ['copy', 'w.n', 'memcpy_P'],
  ['copy', 'rwn', 'bcopy'],
  ['fill', 'w.n', 'memset'],
  ['fill', 'wn', 'bzero explicit_bzero ZeroMemory SecureZeroMemory RtlZeroMemory'],
  ['compare', 'rrn', 'memcmp bcmp'],
  ['text', 'w.n', 'strncpy stpncpy strlcpy strlcat'],
  ['text', 'wn.*', 'snprintf vsnprintf fgets strftime'],
  ['io', 'wnn.', 'fread fread_unlocked'],
  ['io', 'rnn.', 'fwrite fwrite_unlocked'],
  ['io', '.wn', 'read _read'],
  ['io', '.rn', 'write _write'],
  ['io', '.wn.', 'recv pread pread64'],
  ['io', '.rn.', 'send pwrite pwrite64'],
  ['io', '.wn...', 'recvfrom'],
  ['io', '.rn...', 'sendto'],
  ['io', '.wn..', 'ReadFile'],
  ['io', '.rn..', 'WriteFile'],
];
const STREAM_SIGNATURES: ReadonlyMap<string, string> = new Map(Object.entries({ read: 'wn', write: 'rn' }));
const ALLOCATORS: ReadonlyMap<string, string> = new Map(
  Object.entries({ malloc: 'n', alloca: 'n', calloc: 'nn', realloc: '.n', reallocarray: '.nn', aligned_alloc: '.n' }),
);
const WRAPPED_ALLOCATOR = /^(?:_|x|g_|k|kv|v|pvPort)?(malloc|zalloc|alloca|calloc|realloc)0?$/i;

const BY_NAME = new Map(
  SIGNATURES.flatMap(([kind, roles, names]) => names.split(' ').map((name) => [name, { kind, roles }])),
);

function nameOf(call: SyntaxNode): string {
  return calleeName(call)?.replace(/^__builtin_/, '') ?? '';
}

function isStream(callee: SyntaxNode, analysis: Analysis): boolean {
  const named = hasPart(
    objectOf(callee, analysis),
    (part) => part.kind === 'record' && /stream$/.test(part.definition.name ?? ''),
  );
  return named === true;
}

function signatureFor(call: SyntaxNode, analysis: Analysis): { kind: TransferKind; roles: string } | undefined {
  const known = BY_NAME.get(nameOf(call));
  const written = known && call.child('function');
  if (!written) return undefined;
  const callee = withoutParentheses(written);
  if (callee.type === 'field_expression') {
    const roles = STREAM_SIGNATURES.get(nameOf(call));
    return roles && isStream(callee, analysis) ? { kind: 'io', roles } : undefined;
  }
  // A method, variable or static function that happens to be called `read` or `send` may do anything.
  const resolved = referentOf(callee, analysis);
  const entity = resolved?.entity;
  const isMember = entity?.bindings.some(({ owner }) => owner.parent?.type === 'field_declaration_list');
  const isOwn =
    entity && (entity.kind !== 'function' || isMember || (known.kind === 'io' && functionDefinition(entity, analysis)));
  return isOwn ? undefined : known;
}

function withRole(given: readonly SyntaxNode[], roles: string, wanted: string): SyntaxNode[] {
  return given.filter((_, at) => roles[at] === wanted);
}

export const transfersOf = memoisedByNode((call: SyntaxNode, analysis: Analysis): readonly Transfer[] => {
  const signature = signatureFor(call, analysis);
  if (!signature) return [];
  const { kind, roles } = signature;
  const given = argumentsOf(call);
  if (roles.endsWith('*') ? given.length < roles.length - 1 : given.length !== roles.length) return [];
  const counts = withRole(given, roles, 'n');
  return [...'wr'].flatMap((role) =>
    withRole(given, roles, role).map((buffer) => ({ kind, buffer, isWritten: role === 'w', counts })),
  );
}, []);

/** Undefined unless every count is a constant. */
export function bytesOf({ counts }: Transfer, analysis: Analysis): bigint | undefined {
  const values = counts.map((count) => integerOf(count, analysis));
  return values.includes(undefined) ? undefined : (values as bigint[]).reduce((a, b) => a * b);
}

/** The arguments whose product is the number of bytes that a call allocates; empty for other calls. */
export function allocationCountsOf(call: SyntaxNode): SyntaxNode[] {
  const name = nameOf(call);
  const plain = WRAPPED_ALLOCATOR.exec(name)?.[1]?.toLowerCase().replace('zalloc', 'malloc');
  const roles = ALLOCATORS.get(plain ?? name);
  return roles ? withRole(argumentsOf(call), roles, 'n') : [];
}
