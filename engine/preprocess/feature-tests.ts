/** Answers to `__has_attribute` and its kin: those of a recent compiler, for the features that castlint can read. */

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

const GNU_ATTRIBUTES = words(`
  alias aligned alloc_align alloc_size always_inline assume_aligned cleanup cold const constructor deprecated destructor
  error fallthrough flatten format format_arg gnu_inline hot malloc may_alias mode naked no_instrument_function
  no_sanitize no_sanitize_address no_sanitize_thread no_stack_protector noinline nonnull noreturn nothrow packed pure
  returns_nonnull returns_twice section sentinel target transparent_union unavailable unused used vector_size
  visibility warn_unused_result warning weak weakref`);

const BUILTINS = words(`
  add_overflow sub_overflow mul_overflow addressof alloca assume_aligned bit_cast bswap16 bswap32 bswap64 choose_expr
  clz clzl clzll ctz ctzl ctzll ffs ffsl ffsll popcount popcountl popcountll parity parityl parityll constant_p expect
  frame_address return_address huge_val inf nan isnan isinf is_constant_evaluated launder memcmp memcpy memmove memset
  strlen object_size offsetof prefetch trap types_compatible_p unreachable va_arg va_copy va_end va_start`);

const C_FEATURES = words('c_alignas c_alignof c_atomic c_generic_selections c_static_assert c_thread_local');

/** The value is the date of the attribute's wording in C++, then in C. */
const STANDARD_ATTRIBUTES = new Map<string, readonly [number, number]>([
  ['carries_dependency', [200809, 0]],
  ['deprecated', [201309, 201904]],
  ['fallthrough', [201603, 201910]],
  ['likely', [201803, 0]],
  ['maybe_unused', [201603, 202106]],
  ['nodiscard', [201907, 202003]],
  ['noreturn', [200809, 202202]],
  ['unlikely', [201803, 0]],
]);

const DECLSPECS = words('align deprecated dllexport dllimport naked noinline noreturn nothrow selectany thread');

export interface FeatureContext {
  readonly isCxx: boolean;
  isGnu(): boolean;
}

type FeatureTest = (operand: string, context: FeatureContext) => number | boolean;

function bare(attribute: string): string {
  return attribute.replace(/^__(.+)__$/, '$1');
}

function bracketedAttribute(operand: string, context: FeatureContext, column: 0 | 1): number | boolean {
  const [first = '', second] = operand.split('::').map(bare);
  if (second === undefined) return STANDARD_ATTRIBUTES.get(first)?.[column] ?? 0;
  return first === 'gnu' && GNU_ATTRIBUTES.has(second) && context.isGnu();
}

const hasFeature: FeatureTest = (operand, { isCxx }): boolean =>
  isCxx ? bare(operand).startsWith('cxx_') : C_FEATURES.has(bare(operand));

export const FEATURE_TESTS: ReadonlyMap<string, FeatureTest> = new Map<string, FeatureTest>([
  ['__has_attribute', (operand, context): boolean => GNU_ATTRIBUTES.has(bare(operand)) && context.isGnu()],
  [
    '__has_builtin',
    (operand, context): boolean =>
      operand.startsWith('__builtin_') && BUILTINS.has(operand.slice(10)) && context.isGnu(),
  ],
  [
    '__has_cpp_attribute',
    (operand, context): number | boolean => context.isCxx && bracketedAttribute(operand, context, 0),
  ],
  [
    '__has_c_attribute',
    (operand, context): number | boolean => !context.isCxx && bracketedAttribute(operand, context, 1),
  ],
  ['__has_declspec_attribute', (operand, context): boolean => DECLSPECS.has(operand) && !context.isGnu()],
  ['__has_feature', hasFeature],
  ['__has_extension', hasFeature],
  ['__has_warning', (): boolean => false],
  ['__has_embed', (): boolean => false],
]);
