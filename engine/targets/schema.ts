// The shape of a target's description. It pulls in zod, so load it only to check a description.
import { z } from 'zod';
import { STANDARD_RANKS, spell } from './integer-spelling.ts';
import type { Target } from './target.ts';

const bytes = z.int().positive();
const alignment = bytes.refine((value) => Number.isInteger(Math.log2(value)), 'must be a power of two');
const scalar = z
  .strictObject({ size: bytes, align: alignment, preferredAlign: alignment.optional() })
  .refine(({ size, align }) => size % align === 0, 'size must be a multiple of align');
const integer = z.enum(STANDARD_RANKS.flatMap((rank) => [true, false].map((signed) => spell({ rank, signed }))));

export const targetSchema = z.strictObject({
  name: z.string().regex(/^[\w.+-]+$/),
  description: z.string().min(1),
  kind: z.enum(['host', 'opencl', 'cuda']),
  scalars: z.record(
    z.enum(['bool', ...STANDARD_RANKS, '__int128', 'half', 'float', 'double', 'long double', '__float128', 'pointer']),
    scalar,
  ),
  farPointer: scalar.safeExtend({ bits: z.int().positive() }).optional(),
  nearWindow: z.strictObject({ first: z.int().nonnegative(), last: z.int().nonnegative() }).optional(),
  charIsSigned: z.boolean(),
  bigEndian: z.boolean(),
  gnuExtensions: z.boolean(),
  importTables: z.boolean(),
  misalignedAccess: z.enum(['tolerated', 'faults', 'faults-wide']),
  vaList: scalar.safeExtend({ form: z.enum(['array', 'struct', 'pointer']) }),
  enums: z.enum(['fitted', 'int', 'smallest', 'disputed']),
  int32IsDisputed: z.boolean(),
  typedefs: z.record(z.enum(['size_t', 'ptrdiff_t', 'intptr_t', 'wchar_t', 'int16_t', 'int32_t', 'int64_t']), integer),
  libraryTypedefs: z.record(z.enum(['wint_t', 'intmax_t', 'int_fast16_t', 'int_fast32_t']), integer),
  hasInt128: z.boolean(),
  longLongLiteralsWrap: z.boolean().optional(),
  longDoubleDigits: z.literal([24, 53, 64, 113]),
  layout: z.strictObject({
    bitFields: z.enum(['system-v', 'aapcs', 'microsoft', 'unaligned', 'unknown']),
    biggestAlign: alignment,
    attributeAlign: alignment,
    maxVectorAlign: alignment.optional(),
    maxBitIntAlign: alignment.optional(),
    maxAtomicSize: z.int().nonnegative(),
    plainDataIsCxx11: z.boolean().optional(),
  }),
  macros: z.record(z.string().regex(/^[A-Za-z_]\w*$/), z.string().regex(/^[^\r\n]*$/)),
}) satisfies z.ZodType<Target>;
