import {
  BasicTypes,
  COLUMNS,
  END,
  FIELD,
  FIRST,
  GUIDE,
  LAST,
  NO_TOKEN,
  NodeMemos,
  PARENT,
  PART_FORMS,
  TYPE,
  WRAPPER,
  allTrue,
  declaredName,
  grammarOf,
  holeFor,
  isCxx,
  isEvaluated,
  isReached,
  isSourceAnnotation,
  keywordsOf,
  looksLikeMacro,
  looksLikeType,
  memoisedByNode,
  outermost,
  parentPastChain,
  sidesOf,
  splice
} from "./chunk-5JBVZTOJ.js";
import {
  parseSpelling,
  spell
} from "./chunk-I73QRWO2.js";
import {
  BREAK,
  DIGRAPHS,
  Lexer,
  LogicalText,
  Name,
  NameTable,
  Outline,
  TEXT,
  UnreadableSource,
  append,
  baseNameOf,
  commonDirectory,
  countUpTo,
  directoryOf,
  hidden,
  interned,
  isAbsolute,
  joinPath,
  makeToken,
  parseDefine,
  quote,
  sourceFromText,
  spell as spell2,
  tokenAt,
  withSpace,
  wordEnd
} from "./chunk-OISVFMNS.js";
import {
  intersect
} from "./chunk-5G3PZNLW.js";

// engine/targets/predefined-types.ts
var LITERAL_SUFFIX = {
  char: "",
  short: "",
  int: "",
  long: "L",
  "long long": "LL"
};
var PRINTF_LENGTH = {
  char: "hh",
  short: "h",
  int: "",
  long: "l",
  "long long": "ll"
};
var MAX_EXPONENT = { 24: 128, 53: 1024, 64: 16384, 113: 16384 };
var FLOAT_LIMITS = {
  24: { MAX: "3.40282347e+38", MIN: "1.17549435e-38", EPSILON: "1.19209290e-7", DENORM_MIN: "1.40129846e-45" },
  53: {
    MAX: "1.7976931348623157e+308",
    MIN: "2.2250738585072014e-308",
    EPSILON: "2.2204460492503131e-16",
    DENORM_MIN: "4.9406564584124654e-324"
  },
  64: {
    MAX: "1.18973149535723176502e+4932",
    MIN: "3.36210314311209350626e-4932",
    EPSILON: "1.08420217248550443401e-19",
    DENORM_MIN: "3.64519953188247460253e-4951"
  },
  113: {
    MAX: "1.18973149535723176508575932662800702e+4932",
    MIN: "3.36210314311209350626267781732175260e-4932",
    EPSILON: "1.92592994438723585305597794258492732e-34",
    DENORM_MIN: "6.47517511943802511092443895822764655e-4966"
  }
};
function floatMacros(prefix, digits, suffix) {
  const decimal = Math.log10(2);
  const maxExponent = MAX_EXPONENT[digits];
  const counts = {
    MANT_DIG: digits,
    DIG: Math.floor((digits - 1) * decimal),
    DECIMAL_DIG: Math.ceil(1 + digits * decimal),
    MAX_EXP: maxExponent,
    MIN_EXP: 3 - maxExponent,
    MAX_10_EXP: Math.floor(maxExponent * decimal),
    MIN_10_EXP: Math.ceil((2 - maxExponent) * decimal),
    HAS_DENORM: 1,
    HAS_INFINITY: 1,
    HAS_QUIET_NAN: 1
  };
  const macros = {};
  for (const [name2, count] of Object.entries(counts))
    macros[`__${prefix}_${name2}__`] = count < 0 ? `(${count})` : String(count);
  for (const [name2, limit] of Object.entries(FLOAT_LIMITS[digits])) macros[`__${prefix}_${name2}__`] = limit + suffix;
  return macros;
}
function integerMacros(target) {
  const { scalars, typedefs, libraryTypedefs } = target;
  const macros = {};
  function suffixOf({ rank, signed }) {
    return (signed || scalars[rank].size < scalars.int.size ? "" : "U") + LITERAL_SUFFIX[rank];
  }
  function defineLimit(name2, type) {
    const bits = scalars[type.rank].size * 8;
    macros[`__${name2}_MAX__`] = `${(1n << BigInt(type.signed ? bits - 1 : bits)) - 1n}${suffixOf(type)}`;
    macros[`__${name2}_WIDTH__`] = String(bits);
  }
  function defineType(name2, type) {
    macros[`__${name2}_TYPE__`] = spell(type);
    defineLimit(name2, type);
  }
  function definePair(name2, rank) {
    defineType(`INT${name2}`, { rank, signed: true });
    defineType(`UINT${name2}`, { rank, signed: false });
  }
  function defineConstantMakers(name2, rank) {
    for (const signed of [true, false]) {
      const suffix = suffixOf({ rank, signed });
      macros[`__${signed ? "" : "U"}INT${name2}_C(c)`] = suffix === "" ? "c" : `c##${suffix}`;
    }
  }
  function defineLength(name2, rank) {
    macros[`__CASTLINT_PRI${name2}__`] = `"${PRINTF_LENGTH[rank]}"`;
  }
  const limits = { SCHAR: "char", SHRT: "short", INT: "int", LONG: "long", LONG_LONG: "long long" };
  for (const [name2, rank] of Object.entries(limits)) defineLimit(name2, { rank, signed: true });
  const widths = [
    { bits: "8", exact: "signed char", fast: "signed char" },
    { bits: "16", exact: typedefs.int16_t, fast: libraryTypedefs.int_fast16_t },
    { bits: "32", exact: typedefs.int32_t, fast: libraryTypedefs.int_fast32_t },
    { bits: "64", exact: typedefs.int64_t, fast: typedefs.int64_t }
  ];
  for (const { bits, exact, fast } of widths) {
    const { rank } = parseSpelling(exact);
    definePair(bits, rank);
    definePair(`_LEAST${bits}`, rank);
    defineConstantMakers(bits, rank);
    defineLength(bits, rank);
    definePair(`_FAST${bits}`, parseSpelling(fast).rank);
    defineLength(`FAST${bits}`, parseSpelling(fast).rank);
  }
  for (const [name2, spelling] of Object.entries({ PTR: typedefs.intptr_t, MAX: libraryTypedefs.intmax_t })) {
    definePair(name2, parseSpelling(spelling).rank);
    defineLength(name2, parseSpelling(spelling).rank);
  }
  defineConstantMakers("MAX", parseSpelling(libraryTypedefs.intmax_t).rank);
  const named = {
    SIZE: typedefs.size_t,
    PTRDIFF: typedefs.ptrdiff_t,
    WCHAR: typedefs.wchar_t,
    WINT: libraryTypedefs.wint_t
  };
  for (const [name2, spelling] of Object.entries(named)) {
    const type = parseSpelling(spelling);
    defineType(name2, type);
    macros[`__SIZEOF_${name2}_T__`] = String(scalars[type.rank].size);
    if (name2.startsWith("W")) macros[`__${name2}_MIN__`] = type.signed ? `(-__${name2}_MAX__ - 1)` : `0${suffixOf(type)}`;
  }
  macros.__CHAR16_TYPE__ = spell({ ...parseSpelling(typedefs.int16_t), signed: false });
  macros.__CHAR32_TYPE__ = spell({ ...parseSpelling(typedefs.int32_t), signed: false });
  return macros;
}
function typeMacros(target) {
  const { scalars } = target;
  const macros = {
    __CHAR_BIT__: "8",
    __BIGGEST_ALIGNMENT__: String(target.layout.biggestAlign),
    __ORDER_LITTLE_ENDIAN__: "1234",
    __ORDER_BIG_ENDIAN__: "4321",
    __ORDER_PDP_ENDIAN__: "3412",
    __BYTE_ORDER__: target.bigEndian ? "__ORDER_BIG_ENDIAN__" : "__ORDER_LITTLE_ENDIAN__",
    __FLOAT_WORD_ORDER__: "__BYTE_ORDER__",
    __FLT_RADIX__: "2",
    __FLT_EVAL_METHOD__: "0",
    __DECIMAL_DIG__: "__LDBL_DECIMAL_DIG__",
    ...floatMacros("FLT", 24, "F"),
    ...floatMacros("DBL", scalars.double.size === 4 ? 24 : 53, ""),
    ...floatMacros("LDBL", target.longDoubleDigits, "L"),
    ...integerMacros(target)
  };
  for (const name2 of ["short", "int", "long", "long long", "float", "double", "long double", "pointer"]) {
    macros[`__SIZEOF_${name2.toUpperCase().replace(" ", "_")}__`] = String(scalars[name2].size);
  }
  if (target.hasInt128) macros.__SIZEOF_INT128__ = String(scalars.__int128.size);
  if (!target.charIsSigned) macros.__CHAR_UNSIGNED__ = "1";
  if (!parseSpelling(target.typedefs.wchar_t).signed) macros.__WCHAR_UNSIGNED__ = "1";
  return macros;
}

// engine/targets/predefined.ts
var C_VERSIONS = {
  1999: "199901L",
  2011: "201112L",
  2017: "201710L",
  2023: "202311L"
};
var CXX_VERSIONS = {
  1998: "199711L",
  2011: "201103L",
  2014: "201402L",
  2017: "201703L",
  2020: "202002L",
  2023: "202302L",
  2026: "202400L"
};
var CXX_FEATURES = {
  1998: { rtti: 199711, exceptions: 199711 },
  2011: {
    alias_templates: 200704,
    attributes: 200809,
    constexpr: 200704,
    decltype: 200707,
    delegating_constructors: 200604,
    inheriting_constructors: 201511,
    initializer_lists: 200806,
    lambdas: 200907,
    nsdmi: 200809,
    range_based_for: 200907,
    raw_strings: 200710,
    ref_qualifiers: 200710,
    rvalue_references: 200610,
    static_assert: 200410,
    threadsafe_static_init: 200806,
    unicode_characters: 200704,
    unicode_literals: 200710,
    user_defined_literals: 200809,
    variadic_templates: 200704
  },
  2014: {
    aggregate_nsdmi: 201304,
    binary_literals: 201304,
    constexpr: 201304,
    decltype_auto: 201304,
    generic_lambdas: 201304,
    init_captures: 201304,
    return_type_deduction: 201304,
    sized_deallocation: 201309,
    variable_templates: 201304
  },
  2017: {
    aggregate_bases: 201603,
    aligned_new: 201606,
    capture_star_this: 201603,
    constexpr: 201603,
    deduction_guides: 201703,
    fold_expressions: 201603,
    guaranteed_copy_elision: 201606,
    hex_float: 201603,
    if_constexpr: 201606,
    inline_variables: 201606,
    noexcept_function_type: 201510,
    nontype_template_parameter_auto: 201606,
    range_based_for: 201603,
    static_assert: 201411,
    structured_bindings: 201606,
    variadic_using: 201611
  },
  2020: {
    char8_t: 201811,
    concepts: 201907,
    conditional_explicit: 201806,
    consteval: 201811,
    constexpr: 201907,
    constinit: 201907,
    designated_initializers: 201707,
    generic_lambdas: 201707,
    impl_coroutine: 201902,
    impl_three_way_comparison: 201907,
    using_enum: 201907
  },
  2023: { constexpr: 202110, if_consteval: 202106, multidimensional_subscript: 202110, size_t_suffix: 202011 }
};
function upTo(table, year) {
  return Object.entries(table).flatMap(([since, entry]) => Number(since) <= year ? [entry] : []);
}
function cMacros(year) {
  const version = upTo(C_VERSIONS, year).at(-1);
  return version === void 0 ? {} : { __STDC_VERSION__: version };
}
function cxxMacros(year) {
  const macros = { __cplusplus: upTo(CXX_VERSIONS, year).at(-1) ?? "199711L" };
  for (const features of upTo(CXX_FEATURES, year)) {
    for (const [name2, value] of Object.entries(features)) macros[`__cpp_${name2}`] = `${value}L`;
  }
  return macros;
}
function languageMacros({ language, version }) {
  switch (language) {
    case "c":
      return cMacros(version);
    case "c++":
      return cxxMacros(version);
    case "cuda":
      return {
        ...cxxMacros(version),
        __CUDACC__: "1",
        __NVCC__: "1",
        __CUDACC_VER_MAJOR__: "12",
        __CUDACC_VER_MINOR__: "0",
        __CUDACC_VER_BUILD__: "140"
      };
    case "opencl":
      return {
        ...cMacros(1999),
        __OPENCL_VERSION__: String(version),
        __OPENCL_C_VERSION__: String(version),
        CL_VERSION_1_0: "100",
        CL_VERSION_1_1: "110",
        CL_VERSION_1_2: "120",
        CL_VERSION_2_0: "200",
        CL_VERSION_3_0: "300"
      };
  }
}
function gccMacros(dialect) {
  const macros = {
    __GNUC__: "12",
    __GNUC_MINOR__: "2",
    __GNUC_PATCHLEVEL__: "0",
    __VERSION__: '"12.2.0"',
    __USER_LABEL_PREFIX__: "",
    __REGISTER_PREFIX__: "",
    [dialect.version === 1989 ? "__GNUC_GNU_INLINE__" : "__GNUC_STDC_INLINE__"]: "1"
  };
  if (!isCxx(dialect)) return macros;
  if (dialect.version >= 2011) macros.__GXX_EXPERIMENTAL_CXX0X__ = "1";
  return { ...macros, __GNUG__: "12", __GXX_RTTI: "1", __GXX_WEAK__: "1", __EXCEPTIONS: "1" };
}
function msvcMacros(dialect) {
  if (!isCxx(dialect)) return {};
  return {
    _MSVC_LANG: "__cplusplus",
    _CPPRTTI: "1",
    _CPPUNWIND: "1",
    _NATIVE_WCHAR_T_DEFINED: "1",
    _WCHAR_T_DEFINED: "1"
  };
}
function compilerMacros(target, dialect) {
  if ("_MSC_VER" in target.macros) return msvcMacros(dialect);
  return target.gnuExtensions ? gccMacros(dialect) : {};
}
var COMMON = {
  __CASTLINT__: "1",
  __STDC__: "1",
  __STDC_HOSTED__: "1",
  __STDC_UTF_16__: "1",
  __STDC_UTF_32__: "1",
  __ATOMIC_RELAXED: "0",
  __ATOMIC_CONSUME: "1",
  __ATOMIC_ACQUIRE: "2",
  __ATOMIC_RELEASE: "3",
  __ATOMIC_ACQ_REL: "4",
  __ATOMIC_SEQ_CST: "5"
};
function predefinedMacros(target, dialect) {
  const macros = {
    ...COMMON,
    ...languageMacros(dialect),
    ...compilerMacros(target, dialect),
    ...typeMacros(target),
    ...target.macros
  };
  return Object.entries(macros).map(([name2, body]) => `#define ${name2} ${body}
`).join("");
}

// engine/preprocess/feature-tests.ts
function words(text) {
  return new Set(text.trim().split(/\s+/));
}
var GNU_ATTRIBUTES = words(`
  alias aligned alloc_align alloc_size always_inline assume_aligned cleanup cold const constructor deprecated destructor
  error fallthrough flatten format format_arg gnu_inline hot malloc may_alias mode naked no_instrument_function
  no_sanitize no_sanitize_address no_sanitize_thread no_stack_protector noinline nonnull noreturn nothrow packed pure
  returns_nonnull returns_twice section sentinel target transparent_union unavailable unused used vector_size
  visibility warn_unused_result warning weak weakref`);
var BUILTINS = words(`
  add_overflow sub_overflow mul_overflow addressof alloca assume_aligned bit_cast bswap16 bswap32 bswap64 choose_expr
  clz clzl clzll ctz ctzl ctzll ffs ffsl ffsll popcount popcountl popcountll parity parityl parityll constant_p expect
  frame_address return_address huge_val inf nan isnan isinf is_constant_evaluated launder memcmp memcpy memmove memset
  strlen object_size offsetof prefetch trap types_compatible_p unreachable va_arg va_copy va_end va_start`);
var C_FEATURES = words("c_alignas c_alignof c_atomic c_generic_selections c_static_assert c_thread_local");
var STANDARD_ATTRIBUTES = /* @__PURE__ */ new Map([
  ["carries_dependency", [200809, 0]],
  ["deprecated", [201309, 201904]],
  ["fallthrough", [201603, 201910]],
  ["likely", [201803, 0]],
  ["maybe_unused", [201603, 202106]],
  ["nodiscard", [201907, 202003]],
  ["noreturn", [200809, 202202]],
  ["unlikely", [201803, 0]]
]);
var DECLSPECS = words("align deprecated dllexport dllimport naked noinline noreturn nothrow selectany thread");
function bare(attribute) {
  return attribute.replace(/^__(.+)__$/, "$1");
}
function bracketedAttribute(operand2, context2, column) {
  const [first = "", second] = operand2.split("::").map(bare);
  if (second === void 0) return STANDARD_ATTRIBUTES.get(first)?.[column] ?? 0;
  return first === "gnu" && GNU_ATTRIBUTES.has(second) && context2.isGnu();
}
var hasFeature = (operand2, { isCxx: isCxx2 }) => isCxx2 ? bare(operand2).startsWith("cxx_") : C_FEATURES.has(bare(operand2));
var FEATURE_TESTS = /* @__PURE__ */ new Map([
  ["__has_attribute", (operand2, context2) => GNU_ATTRIBUTES.has(bare(operand2)) && context2.isGnu()],
  [
    "__has_builtin",
    (operand2, context2) => operand2.startsWith("__builtin_") && BUILTINS.has(operand2.slice(10)) && context2.isGnu()
  ],
  [
    "__has_cpp_attribute",
    (operand2, context2) => context2.isCxx && bracketedAttribute(operand2, context2, 0)
  ],
  [
    "__has_c_attribute",
    (operand2, context2) => !context2.isCxx && bracketedAttribute(operand2, context2, 1)
  ],
  ["__has_declspec_attribute", (operand2, context2) => DECLSPECS.has(operand2) && !context2.isGnu()],
  ["__has_feature", hasFeature],
  ["__has_extension", hasFeature],
  ["__has_warning", () => false],
  ["__has_embed", () => false]
]);

// engine/preprocess/computed-macros.ts
var number = (token, value) => tokenAt(token, "number", String(Number(value)));
var string = (token, value) => tokenAt(token, "string", quote(value));
var presumedPath = ({ presumed, file }) => presumed?.path ?? file.path;
function line(token, { visit, expander }) {
  const outer = expander.endOfUse(token);
  return number(token, outer.file.span(outer.start, outer.start).startLine + (visit.presumed?.lineShift ?? 0));
}
function headerNameOf(tokens, isNext) {
  const [first] = tokens;
  if (first?.kind === "string" && first.text.startsWith('"')) {
    return { name: first.text.slice(1, first.text.lastIndexOf('"')), isAngled: false, isNext };
  }
  const close = tokens.findIndex(({ text }) => text === ">");
  if (first?.text !== "<" || close < 0) return void 0;
  return { name: spell2(tokens.slice(1, close)), isAngled: true, isNext };
}
function hasInclude(isNext) {
  return (token, host) => {
    const operand2 = host.expander.readOperand();
    if (operand2 === void 0) return token;
    const header = headerNameOf(operand2, isNext) ?? headerNameOf(host.expander.expandOperand(operand2), isNext);
    return number(token, header !== void 0 && host.probe(header));
  };
}
function pragmaOperator(textOf2) {
  return (token, host) => {
    const operand2 = host.expander.inRunningText ? host.expander.readOperand() : void 0;
    return operand2 ? host.pragma(textOf2(host.expander.expandOperand(operand2)), token) : token;
  };
}
function destringize(operand2) {
  const contents = operand2.map(({ text }) => text.slice(text.indexOf('"') + 1, -1));
  return contents.join("").replace(/\\(["\\])/g, "$1");
}
var featureTests = [...FEATURE_TESTS].map(([name2, test]) => [
  name2,
  (token, host) => {
    const operand2 = host.expander.readOperand();
    if (operand2 === void 0) return token;
    const context2 = { isCxx: host.expander.lexer.isCxx, isGnu: () => host.isDefined("__GNUC__") };
    return number(token, test(operand2.map(({ text }) => text).join(""), context2));
  }
]);
var COMPUTED_MACROS = new Map([
  ["__LINE__", line],
  ["__FILE__", (token, { visit }) => string(token, presumedPath(visit))],
  ["__FILE_NAME__", (token, { visit }) => string(token, baseNameOf(presumedPath(visit)))],
  ["__BASE_FILE__", (token, host) => string(token, host.position().mainPath)],
  ["__INCLUDE_LEVEL__", (token, host) => number(token, host.position().depth)],
  ["__COUNTER__", (token, host) => host.counter.take(token)],
  ["__DATE__", (token) => string(token, "Jan  1 1970")],
  ["__TIME__", (token) => string(token, "00:00:00")],
  ["__TIMESTAMP__", (token) => string(token, "Thu Jan  1 00:00:00 1970")],
  ["__has_include", hasInclude(false)],
  ["__has_include_next", hasInclude(true)],
  ["_Pragma", pragmaOperator(destringize)],
  ["__pragma", pragmaOperator(spell2)],
  ...featureTests
]);

// engine/preprocess/macro-table.ts
var UNDEFINED = 0;
var ANY_MACRO = -1;
var MacroTrace = class {
  reads = [];
  writes = [];
  get size() {
    return this.reads.length + this.writes.length;
  }
};
var MacroTable = class {
  /** By a name's number, the serial number of its macro. */
  #serials = new Int32Array(4096);
  #bySerial = [void 0];
  #trace = new MacroTrace();
  #recording = 1;
  /** Starts a new trace, which grows until the next one starts. */
  record() {
    this.#recording++;
    return this.#trace = new MacroTrace();
  }
  /** Without tracing it. */
  peek(name2) {
    return this.#bySerial[this.#serialOf(name2)];
  }
  lookUp(name2) {
    const serial = this.#serialOf(name2);
    if (name2.seenIn !== this.#recording) {
      name2.seenIn = this.#recording;
      this.#trace.reads.push(name2.number, serial);
    }
    return this.#bySerial[serial];
  }
  isDefined(name2) {
    if (this.#serialOf(name2) === UNDEFINED) return this.lookUp(name2) !== void 0;
    if (name2.seenIn !== this.#recording) this.#trace.reads.push(name2.number, ANY_MACRO);
    return true;
  }
  set(name2, macro) {
    const serial = macro ? macro.serial ||= this.#bySerial.push(macro) - 1 : UNDEFINED;
    this.#makeRoomFor(name2);
    this.#serials[name2.number] = serial;
    name2.seenIn = this.#recording;
    this.#trace.writes.push(name2.number, serial);
  }
  /** Whether reading a stretch now would see the macros that it saw then. */
  holds({ reads }) {
    const serials = this.#serials;
    for (let at = 0; at < reads.length; at += 2) {
      const serial = serials[reads[at]];
      const seen = reads[at + 1];
      if (serial !== seen && (seen !== ANY_MACRO || serial === UNDEFINED)) return false;
    }
    return true;
  }
  replay({ writes }) {
    const serials = this.#serials;
    for (let at = 0; at < writes.length; at += 2) serials[writes[at]] = writes[at + 1];
  }
  /** Undefines everything. */
  clear() {
    this.#serials.fill(UNDEFINED);
    this.record();
  }
  #serialOf(name2) {
    this.#makeRoomFor(name2);
    return this.#serials[name2.number];
  }
  #makeRoomFor({ number: number2 }) {
    if (number2 < this.#serials.length) return;
    const larger = new Int32Array(2 * number2);
    larger.set(this.#serials);
    this.#serials = larger;
  }
};

// engine/preprocess/segment.ts
var MAX_VARIANTS = 24;
var SegmentMemo = class {
  /** Tokens held, as a measure of memory. */
  weight = 0;
  #variants = /* @__PURE__ */ new Map();
  find(start, visit, unit, table) {
    const variants = this.#variants.get(start) ?? [];
    for (let index = variants.length - 1; index >= 0; index--) {
      const segment = variants[index];
      if (!fits(segment, visit, unit, table)) continue;
      for (let at = index + 1; at < variants.length; at++) variants[at - 1] = variants[at];
      return variants[variants.length - 1] = segment;
    }
    return void 0;
  }
  add(start, segment) {
    let variants = this.#variants.get(start);
    if (variants === void 0) this.#variants.set(start, variants = []);
    variants.push(segment);
    this.weight += weightOf(segment);
    if (variants.length > MAX_VARIANTS) this.weight -= weightOf(variants.shift());
  }
};
function fits(segment, visit, unit, table) {
  const { macros, probes, counterStart, counterUses, labelsCounter } = segment;
  return (counterUses === 0 || labelsCounter === visit.labelsCounter) && (counterStart === void 0 || counterStart === unit.counter) && table.holds(macros) && probes.every(({ header, exists }) => unit.exists(header, visit) === exists);
}
function weightOf({ run, macros, work }) {
  const tokens = run?.tokens.length ?? 0;
  return 8 + Math.min(work, 2 * tokens) + (tokens + macros.size >> 3);
}

// engine/preprocess/header-cache.ts
var PREDEFINED_PATH = "<built-in>";
var HeaderCache = class {
  names = new NameTable();
  macros = new MacroTable();
  computedMacros;
  #lexer;
  #sources;
  #projectHeaders = /* @__PURE__ */ new Map();
  #systemHeaders = /* @__PURE__ */ new Map();
  #definitions = /* @__PURE__ */ new Map();
  /** The latest main file, kept for its other targets. */
  #main;
  /** The text of earlier main files, which the names that they brought in are slices of. */
  #retiredCharacters = 0;
  constructor(sources, isCxx2) {
    this.#sources = sources;
    this.#lexer = new Lexer(this.names, isCxx2);
    this.computedMacros = [...COMPUTED_MACROS.keys()].flatMap((name2) => this.#parseDefinition(name2) ?? []);
    for (const macro of this.computedMacros) macro.isComputed = true;
  }
  /** An estimate of the memory held, in tokens. */
  get weight() {
    let weight = this.names.size + this.#retiredCharacters / 80;
    for (const headers of [this.#projectHeaders, this.#systemHeaders]) {
      for (const { outline, memo } of headers.values()) weight += outline.weight + memo.weight;
    }
    return weight;
  }
  mainFile(path) {
    const header = this.#projectHeaders.get(path);
    if (header) return header;
    if (this.#main?.outline.source.file.path !== path) {
      this.#retiredCharacters += this.#main?.outline.source.text.length ?? 0;
      this.#main = this.#open(this.#sources.get(path), true);
    }
    return this.#main;
  }
  /** Throws `UnreadableSource`. */
  header({ path, isSystem }) {
    const headers = isSystem ? this.#systemHeaders : this.#projectHeaders;
    let cached = headers.get(path);
    if (cached === void 0) headers.set(path, cached = this.#open(this.#sources.get(path), !isSystem));
    return cached;
  }
  /** The macro for the text after `#define`. Equal text gives one object, so targets and flags that agree share work. */
  definition(text) {
    if (!this.#definitions.has(text)) this.#definitions.set(text, this.#parseDefinition(text));
    return this.#definitions.get(text);
  }
  #parseDefinition(text) {
    const source = new LogicalText(sourceFromText(PREDEFINED_PATH, `#define ${text}`));
    return parseDefine(source, "#define".length, source.text.length, this.#lexer, false);
  }
  #open(file, inProject) {
    return { outline: new Outline(file, this.#lexer, inProject), memo: new SegmentMemo() };
  }
};

// engine/preprocess/project-index.ts
var USUAL_FOLDER = /^(?:\/(?:include|inc|src))?\/$/i;
var FEW_CANDIDATES = 3;
var MAX_COPIES = 16;
var ProjectIndex = class {
  #files;
  #textOf;
  #byBaseName;
  constructor(files, textOf2) {
    this.#files = files;
    this.#textOf = textOf2;
  }
  /** The file at `path` in whatever case it is spelled. */
  ignoringCase(path) {
    const wanted = path.toLowerCase();
    return this.#named(path).find((file) => file.toLowerCase() === wanted);
  }
  /** The files that end in `suffix` and are nearest to `includer`, which is never one of them. */
  nearest(suffix, includer, ignoreCase) {
    const ending = `/${ignoreCase ? suffix.toLowerCase() : suffix}`;
    const matches = this.#named(suffix).filter(
      (file) => file !== includer && (ignoreCase ? file.toLowerCase() : file).endsWith(ending)
    );
    return nearestTo(includer, matches);
  }
  /** One of the result of `nearest`, unless they are too much alike in place and unlike in text. */
  choose(candidates, suffix, includer, mainFile) {
    if (candidates.length < 2) return candidates[0];
    const near = nearestTo(mainFile, candidates);
    const usual = near.filter((file) => isInUsualPlace(file, suffix, includer));
    const finalists = usual.length > 0 ? usual : near;
    const shallowest = finalists.length <= FEW_CANDIDATES ? best(finalists, (file) => -file.split("/").length) : finalists;
    const [first, ...others] = shallowest;
    if (first === void 0 || others.length > MAX_COPIES) return void 0;
    return others.every((other) => this.#textOf(other) === this.#textOf(first)) ? first : void 0;
  }
  #named(path) {
    if (this.#byBaseName === void 0) {
      this.#byBaseName = /* @__PURE__ */ new Map();
      for (const file of new Set([...this.#files].sort())) {
        const key = baseNameOf(file).toLowerCase();
        const files = this.#byBaseName.get(key);
        if (files) files.push(file);
        else this.#byBaseName.set(key, [file]);
      }
    }
    return this.#byBaseName.get(baseNameOf(path).toLowerCase()) ?? [];
  }
};
function isInUsualPlace(file, suffix, includer) {
  const root = file.slice(0, -suffix.length);
  return USUAL_FOLDER.test(root.slice(commonDirectory(root, includer).length));
}
function nearestTo(origin, files) {
  return best(files, (file) => commonDirectory(file, origin).length);
}
function best(files, score) {
  const scores = files.map(score);
  const highest = scores.reduce((a, b) => Math.max(a, b), -Infinity);
  return files.filter((_, index) => scores[index] === highest);
}

// engine/preprocess/include-resolver.ts
var PLATFORM_HEADER = new RegExp(
  `^(?:(?:sys|arpa|netinet)/\\w+|${`assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal
  stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib stdnoreturn string tgmath threads time uchar wchar wctype
  alloca dirent dlfcn endian err error fcntl features io malloc memory netdb poll process pthread sched semaphore strings
  syslog termios unistd windows winsock2`.replace(/\s+/g, "|")})\\.h$`,
  "i"
);
var VENDOR_HEADER = /^(?:(?!Win|WS2)[A-Z]\w*|arduino|pins_arduino|core_\w+|cmsis_\w+|(?:linux|asm)\/.+)\.h$/;
var IncludeResolver = class {
  #fileSystem;
  #project;
  #builtinHeaders;
  #directories;
  /** Real paths with a final slash, longest first. */
  #roots;
  #lookups = /* @__PURE__ */ new WeakMap();
  constructor(fileSystem, project, builtinHeaders, flags) {
    this.#fileSystem = fileSystem;
    this.#project = project;
    this.#builtinHeaders = builtinHeaders;
    const system = /* @__PURE__ */ new Set([...flags.systemIncludePaths, builtinHeaders]);
    this.#directories = [...new Set(flags.includePaths.filter((path) => !system.has(path))), ...system];
    this.#roots = this.#directories.map((path) => ({ prefix: `${joinPath(this.#realPath(path), "")}/`, isSystem: system.has(path) })).sort((a, b) => b.prefix.length - a.prefix.length);
  }
  builtin(name2) {
    const path = joinPath(this.#builtinHeaders, name2);
    return this.#fileSystem.isFile(path) ? this.fileAt(path, this.#directories.length) : void 0;
  }
  fileAt(path, nextDirectory = 0) {
    const real = this.#realPath(path);
    const isSystem = this.#roots.find(({ prefix }) => real.startsWith(prefix))?.isSystem ?? false;
    return { path: real, nextDirectory, isSystem };
  }
  /** Remembered for as long as `header` is the same object. */
  lookUp(header, includer) {
    const known = this.#lookups.get(header);
    if (known?.includer.path === includer.path && known.includer.nextDirectory === includer.nextDirectory) {
      return known.lookup;
    }
    const lookup = this.#search(header, includer);
    this.#lookups.set(header, { includer, lookup });
    return lookup;
  }
  choose({ found, candidates, suffix }, includer, mainFile) {
    const chosen = this.#project.choose(candidates, suffix, includer.path, mainFile);
    return chosen === void 0 ? found : this.fileAt(chosen);
  }
  #search(header, includer) {
    const name2 = header.name.replace(/\\+/g, "/");
    const suffix = joinPath("", name2).slice(1);
    const probes = { absent: [], present: [], sought: [] };
    const result = (found2, candidates2 = []) => {
      return { found: found2, candidates: candidates2, suffix, probes };
    };
    const attempt = (path, nextDirectory) => {
      if (!this.#fileSystem.isFile(path)) return void probes.absent.push(path);
      probes.present.push(path);
      const file = this.fileAt(path, nextDirectory);
      return header.isNext && file.path === includer.path ? void 0 : file;
    };
    if (isAbsolute(name2)) return result(attempt(name2, 0));
    const beside = header.isAngled || header.isNext ? [] : [directoryOf(includer.path)];
    let found = beside[0] === void 0 ? void 0 : attempt(joinPath(beside[0], name2), includer.nextDirectory);
    if (found) return result(found);
    const count = this.#directories.length;
    for (let index = header.isNext ? includer.nextDirectory : 0; index < count; index++) {
      found = attempt(joinPath(this.#directories[index] ?? "", name2), index + 1);
      if (found && index < count - 1) return result(found);
    }
    const isStandIn = found !== void 0 && VENDOR_HEADER.test(suffix);
    if (header.isNext || includer.isSystem && !isStandIn) return result(found);
    const inProject = (anyCase) => {
      const isPlatform = PLATFORM_HEADER.test(suffix);
      if (header.isAngled && (found ? isPlatform || !VENDOR_HEADER.test(suffix) : isPlatform && anyCase)) return [];
      probes.sought.push(suffix);
      const nearest = this.#project.nearest(suffix, includer.path, anyCase);
      const mustBeInUsualPlace = isPlatform && (found !== void 0 || header.isAngled);
      return mustBeInUsualPlace ? nearest.filter((file) => isInUsualPlace(file, suffix, includer.path)) : nearest;
    };
    const candidates = inProject(false);
    if (found || candidates.length > 0) return result(found, candidates);
    for (const directory of [...beside, ...this.#directories]) {
      const path = this.#project.ignoringCase(joinPath(directory, name2));
      if (path !== void 0 && path !== includer.path) return result(this.fileAt(path));
    }
    const lower = name2.toLowerCase();
    const capitalised = lower.charAt(0).toUpperCase() + lower.slice(1);
    found = this.builtin(lower) ?? (VENDOR_HEADER.test(name2) ? this.builtin(capitalised) : void 0);
    return result(found, inProject(true));
  }
  /** A search directory need not exist. */
  #realPath(path) {
    try {
      return this.#fileSystem.realPath(path);
    } catch {
      return path;
    }
  }
};

// engine/preprocess/limits.ts
var LIMITS = {
  /** Tokens read and made for one use of a macro in running text, with all the macros inside it. */
  expansionTokens: 8e6,
  /** The same, summed over a translation unit. */
  unitExpansionTokens: 24e6,
  /** Tokens that a translation unit comes to. */
  unitTokens: 16e6,
  /** Macro calls inside the arguments of macro calls. */
  argumentNesting: 400,
  /** Parentheses and operators inside one another in an `#if`. */
  conditionNesting: 400,
  includeDepth: 200,
  /** Files entered for one translation unit. A header that its guard skips is not entered. */
  includeCount: 5e4,
  /** Problems kept for one stretch of a file, and for a translation unit. */
  problems: 2e3
};
var LimitExceeded = class extends Error {
};

// engine/preprocess/condition.ts
var MalformedCondition = class extends Error {
};
var PRECEDENCE = new Map(
  ["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"].flatMap(
    (operators, level2) => operators.split(" ").map((operator) => [operator, level2 + 1])
  )
);
var OPERATOR_WORDS = new Map(
  Object.entries({ and: "&&", or: "||", not: "!", bitand: "&", bitor: "|", xor: "^", compl: "~", not_eq: "!=" })
);
var INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(u?(?:ll?|z|wb|i(?:8|16|32|64))?u?)$/;
var CHARACTER = /\\(?:x[\da-fA-F]+|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-7]{1,3}|.)|./gsu;
var ESCAPES = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, e: 27 };
function evaluateCondition(tokens, rules) {
  return new ConditionParser(tokens, rules).parse();
}
var ConditionParser = class {
  #tokens;
  #rules;
  #at = 0;
  #depth = 0;
  constructor(tokens, rules) {
    this.#tokens = tokens;
    this.#rules = rules;
  }
  parse() {
    const { value } = this.#sequence(true);
    if (this.#at < this.#tokens.length) this.#fail();
    return value !== 0n;
  }
  #sequence(live) {
    let result = this.#conditional(live);
    while (this.#accept(",")) result = this.#conditional(live);
    return result;
  }
  #conditional(live) {
    const test = this.#binary(1, live);
    if (!this.#accept("?")) return test;
    this.#descend();
    const holds = test.value !== 0n;
    const whenTrue = this.#sequence(live && holds);
    if (!this.#accept(":")) this.#fail();
    const whenFalse = this.#conditional(live && !holds);
    this.#depth--;
    return wrap((holds ? whenTrue : whenFalse).value, whenTrue.isUnsigned || whenFalse.isUnsigned);
  }
  #binary(minimum, live) {
    let left = this.#unary(live);
    for (; ; ) {
      const operator = this.#peek();
      const precedence = PRECEDENCE.get(operator) ?? 0;
      if (precedence < minimum) return left;
      this.#at++;
      const isSettled = operator === (left.value === 0n ? "&&" : "||");
      this.#descend();
      left = apply(operator, left, this.#binary(precedence + 1, live && !isSettled), live);
      this.#depth--;
    }
  }
  #unary(live) {
    this.#descend();
    let result;
    if (this.#accept("(")) {
      result = this.#sequence(live);
      if (!this.#accept(")")) this.#fail();
    } else if (this.#accept("!")) {
      result = truth(this.#unary(live).value === 0n);
    } else if (this.#accept("+")) {
      result = this.#unary(live);
    } else if (this.#accept("-")) {
      const { value, isUnsigned } = this.#unary(live);
      result = wrap(-value, isUnsigned);
    } else if (this.#accept("~")) {
      const { value, isUnsigned } = this.#unary(live);
      result = wrap(~value, isUnsigned);
    } else {
      result = this.#primary(live);
    }
    this.#depth--;
    return result;
  }
  #primary(live) {
    const token = this.#tokens[this.#at];
    if (token?.kind !== "number" && token?.kind !== "character" && token?.kind !== "identifier") this.#fail();
    this.#at++;
    if (token.kind === "number") return integerValue(token.text);
    if (token.kind === "character") return characterValue(token.text, this.#rules);
    if (this.#peek() === "(") {
      if (live) throw new MalformedCondition(`\`${token.text}\` is not a function-like macro`);
      this.#skipParentheses();
    }
    return truth(token.text === "true" && this.#rules.trueIsKeyword());
  }
  #skipParentheses() {
    let depth = 0;
    do {
      if (this.#at >= this.#tokens.length) this.#fail();
      if (this.#peek() === "(") depth++;
      if (this.#peek() === ")") depth--;
      this.#at++;
    } while (depth > 0);
  }
  #peek() {
    const text = this.#tokens[this.#at]?.text ?? "";
    return this.#rules.isCxx ? OPERATOR_WORDS.get(text) ?? text : text;
  }
  #accept(text) {
    const matches = this.#peek() === text;
    if (matches) this.#at++;
    return matches;
  }
  #descend() {
    if (++this.#depth > LIMITS.conditionNesting) {
      throw new LimitExceeded(`the condition nests more than ${LIMITS.conditionNesting} deep`);
    }
  }
  #fail() {
    const token = this.#tokens[this.#at];
    throw new MalformedCondition(token ? `unexpected \`${token.text}\`` : "the condition ends early");
  }
};
function wrap(value, isUnsigned) {
  return { value: isUnsigned ? BigInt.asUintN(64, value) : BigInt.asIntN(64, value), isUnsigned };
}
function truth(holds) {
  return { value: holds ? 1n : 0n, isUnsigned: false };
}
function apply(operator, left, right, live) {
  if (operator === "<<" || operator === ">>") {
    const count = right.value < 0n || right.value > 64n ? 64n : right.value;
    return wrap(operator === "<<" ? left.value << count : left.value >> count, left.isUnsigned);
  }
  const isUnsigned = left.isUnsigned || right.isUnsigned;
  const a = wrap(left.value, isUnsigned).value;
  const b = wrap(right.value, isUnsigned).value;
  if (b === 0n && (operator === "/" || operator === "%")) {
    if (live) throw new MalformedCondition("division by zero");
    return wrap(0n, isUnsigned);
  }
  const result = OPERATIONS[operator]?.(a, b) ?? false;
  return typeof result === "boolean" ? truth(result) : wrap(result, isUnsigned);
}
var OPERATIONS = {
  "||": (a, b) => a !== 0n || b !== 0n,
  "&&": (a, b) => a !== 0n && b !== 0n,
  "|": (a, b) => a | b,
  "^": (a, b) => a ^ b,
  "&": (a, b) => a & b,
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => a < b,
  ">": (a, b) => a > b,
  "<=": (a, b) => a <= b,
  ">=": (a, b) => a >= b,
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
  "%": (a, b) => a % b
};
var MAX_DIGITS = 256;
function integerValue(text) {
  const [, digits, suffix = ""] = INTEGER.exec(text.replaceAll("'", "").toLowerCase()) ?? [];
  if (digits === void 0 || digits.length > MAX_DIGITS) throw new MalformedCondition(`\`${text}\` is no integer`);
  const value = BigInt(/^0\d/.test(digits) ? `0o${digits}` : digits);
  return wrap(value, suffix.includes("u") || value >= 1n << 63n);
}
function characterValue(text, rules) {
  const open = text.indexOf("'");
  const codes = (text.slice(open + 1, text.lastIndexOf("'")).match(CHARACTER) ?? []).map(characterCode);
  const last = codes.at(-1);
  if (last === void 0) throw new MalformedCondition("empty character constant");
  if (open > 0) return wrap(BigInt(last), text[0] !== "L");
  if (codes.length > 1) return wrap(BigInt(codes.reduce((sum, code) => sum << 8 | code & 255, 0)), false);
  return wrap(BigInt(last > 127 && rules.charIsSigned() ? last << 24 >> 24 : last & 255), false);
}
function characterCode(character) {
  if (!character.startsWith("\\")) return character.codePointAt(0) ?? 0;
  const escape = character.slice(1);
  if (/^[xuU]./.test(escape)) return parseInt(escape.slice(1).slice(-8), 16);
  if (/^[0-7]/.test(escape)) return parseInt(escape, 8);
  return ESCAPES[escape] ?? escape.codePointAt(0) ?? 0;
}

// engine/preprocess/counter.ts
var Counter = class {
  uses = 0;
  /** Whether a true count has reached the output or a decision. */
  isObserved = false;
  #first;
  #visit;
  #segmentStart;
  constructor(first, visit, segmentStart) {
    this.#first = first;
    this.#visit = visit;
    this.#segmentStart = segmentStart;
  }
  /** The label travels as the token's name, which no other number has. */
  take(place) {
    const ordinal = this.uses++;
    const label = this.#visit.labelsCounter ? new Name(this.#label(ordinal)) : void 0;
    if (label === void 0) this.isObserved = true;
    return tokenAt(place, "number", String(this.#first + ordinal), label);
  }
  /** Notes that the text of these tokens is used as it is. */
  observe(tokens) {
    if (this.uses > 0) this.isObserved ||= tokens.some((token) => labelOf(token) !== void 0);
  }
  #label(ordinal) {
    const { path, text } = this.#visit.outline.source.file;
    let hash = 2166136261;
    for (const character of `${baseNameOf(path)} ${text.length} ${this.#segmentStart}`) {
      hash = Math.imul(hash ^ character.charCodeAt(0), 16777619);
    }
    return `${1e10 + (hash >>> 0)}${ordinal}`;
  }
};
function labelOf(token) {
  return token.kind === "number" ? token.name?.text : void 0;
}

// engine/preprocess/substitution.ts
var NOTHING = [];
var Substitution = class {
  /** Whether the list ends in white space before something that came to nothing. */
  endsInSpace = false;
  /** Whether the list built last begins, or ends, with an operand that came to nothing and shields it from a `##`. */
  #startsEmpty = false;
  #endsEmpty = false;
  #host;
  #body;
  #expansion;
  /** One short of the parameters where the variable arguments are left out. */
  #arguments;
  #expanded;
  constructor(host, body, expansion, args) {
    this.#host = host;
    this.#body = body;
    this.#expansion = expansion;
    this.#arguments = args;
  }
  /** The first token gets `leadingSpace`. */
  build(parts, leadingSpace) {
    const out = [];
    let pendingSpace = leadingSpace;
    let leftIsEmpty = true;
    let startsEmpty = false;
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index];
      const space = pendingSpace || index > 0 && part.spaceBefore && !part.pasteBefore;
      const pastes = part.pasteBefore && !leftIsEmpty;
      if (index > 0 && out.length === 0 && !part.pasteBefore) startsEmpty = true;
      if (part.parameter < 0 && part.optional === void 0) {
        const { kind, text, file, start, end, name: name2 } = part.token;
        const token = makeToken(kind, text, file, start, end, space, this.#expansion, name2);
        if (pastes) this.#paste(out, token);
        else out.push(token);
        pendingSpace = leftIsEmpty = false;
        continue;
      }
      const tokens = this.#tokensOf(part);
      const followsComma = this.#isVariadic(part) && !leftIsEmpty && out.at(-1)?.text === ",";
      const first = tokens[0];
      if (first === void 0) {
        const dropsComma = followsComma && this.#dropsComma(part, parts[index + 1]);
        if (dropsComma) out.pop();
        pendingSpace = space && !dropsComma;
        if (dropsComma || !part.pasteBefore) leftIsEmpty = true;
        continue;
      }
      this.#host.charge(tokens.length);
      const isOptional = part.optional !== void 0 && !part.stringized;
      if (!pastes || isOptional && this.#startsEmpty) out.push(withSpace(first, space));
      else if (followsComma) out.push(first);
      else this.#paste(out, first);
      for (let at = 1; at < tokens.length; at++) out.push(tokens[at]);
      pendingSpace = false;
      leftIsEmpty = isOptional && this.#endsEmpty;
    }
    this.#host.charge(parts.length + 1);
    this.endsInSpace = pendingSpace;
    this.#startsEmpty = startsEmpty;
    this.#endsEmpty = leftIsEmpty;
    return out;
  }
  #isVariadic(part) {
    return this.#body.isVariadic && part.parameter === this.#body.parameterCount - 1 && !part.stringized;
  }
  /** GNU's `, ## __VA_ARGS__` and Microsoft's `, __VA_ARGS__)` lose the comma when no arguments are given. */
  #dropsComma(part, next) {
    if (this.#arguments.length === this.#body.parameterCount) return false;
    return part.pasteBefore || next?.token.text === ")" && this.#host.isMicrosoft();
  }
  #tokensOf(part) {
    let tokens;
    if (part.optional) {
      const hasArguments = this.#expandedArgument(this.#body.parameterCount - 1).length > 0;
      tokens = hasArguments ? this.build(part.optional, false) : NOTHING;
    } else if (part.stringized || part.pasteBefore || part.pasteAfter) {
      tokens = this.#arguments[part.parameter] ?? NOTHING;
    } else {
      tokens = this.#expandedArgument(part.parameter);
    }
    return part.stringized ? [this.#stringize(tokens, part.token)] : tokens;
  }
  #expandedArgument(index) {
    this.#expanded ??= new Array(this.#body.parameterCount);
    return this.#expanded[index] ??= this.#host.expandArgument(this.#arguments[index] ?? NOTHING);
  }
  #stringize(tokens, parameter2) {
    let text = "";
    for (const token of tokens) {
      this.#host.charge(1 + (token.text.length >> 1));
      if (token.spaceBefore && text !== "") text += " ";
      const isLiteral = token.kind === "string" || token.kind === "character";
      text += isLiteral ? quote(token.text).slice(1, -1).replace(/\r\n?|\n/g, "\\n") : labelOf(token) ?? writtenText(token);
    }
    const { file, start, end } = tokens[0] ?? parameter2;
    const expansion = tokens[0] ? tokens[0].expansion : this.#expansion;
    return makeToken("string", `"${text}"`, file, start, end, false, expansion, void 0);
  }
  /** Joins `right` to the last token of `out`. Where they make no single token, both stay. */
  #paste(out, right) {
    const left = out.pop();
    const label = left.text.startsWith("__") ? labelOf(right) : void 0;
    if (label === void 0 && (labelOf(left) ?? labelOf(right)) !== void 0) this.#host.counter.isObserved = true;
    const text = left.text + (label ?? right.text);
    const place = left.expansion === this.#expansion && right.expansion !== this.#expansion ? right : left;
    this.#host.charge(1 + (text.length >> 1));
    let pasted;
    if (left.kind === "identifier" && wordEnd(right.text, 0) === right.text.length) {
      const name2 = this.#host.lexer.names.get(text);
      pasted = tokenAt(place, "identifier", name2.text, name2);
    } else {
      const [token, extra] = this.#host.lexer.tokenizeText(text);
      if (token === void 0 || extra !== void 0 || token.end !== text.length) {
        this.#host.malformed(`pasting \`${left.text}\` and \`${right.text}\` makes no token`, this.#expansion.name);
        out.push(left, right);
        return;
      }
      pasted = tokenAt(place, token.kind, token.text, token.name);
    }
    out.push(withSpace(pasted, left.spaceBefore));
  }
};
function writtenText(token) {
  if (token.kind !== "punctuator" || token.end - token.start === token.text.length) return token.text;
  const written = token.file.text.slice(token.start, token.end);
  return DIGRAPHS.get(written) === token.text ? written : token.text;
}

// engine/preprocess/expander.ts
function context(tokens, macro, below, endsInSpace = false) {
  return { tokens, index: 0, macro, below, endsInSpace };
}
var NO_ARGUMENTS = [];
var Expander = class {
  lexer;
  counter;
  /** Tokens read and made so far. */
  work = 0;
  #macros;
  #host;
  #allowance;
  /** The uses that are being rescanned, outermost first. */
  #active = [];
  #top = context([]);
  /** The bottom of the stack while running text is read. */
  #text;
  #nesting = 0;
  #workLimit = 0;
  #pendingSpace = false;
  /** `allowance` is the work that the translation unit has left. */
  constructor(lexer, macros, host, allowance) {
    this.lexer = lexer;
    this.counter = host.counter;
    this.#macros = macros;
    this.#host = host;
    this.#allowance = allowance;
  }
  get isExhausted() {
    return this.work > this.#allowance;
  }
  /** False inside an argument that is being expanded, and inside a directive. */
  get inRunningText() {
    return this.#nesting === 0;
  }
  /** The token in running text where the outermost use that yields `token` ends. */
  endOfUse(token) {
    let end = this.#active[0]?.close ?? token;
    while (end.expansion) end = end.expansion.close;
    return end;
  }
  expandText(tokens, out) {
    this.#text = context(tokens);
    this.#expandAll(this.#text, out, false);
  }
  /** Expands a directive's operands. In a condition, `defined` is answered on the way. */
  expandDirective(tokens, isCondition) {
    const out = [];
    const top = this.#top;
    const workLimit = this.#workLimit;
    this.#nesting++;
    this.#expandAll(context(tokens), out, isCondition);
    this.#nesting--;
    this.#top = top;
    this.#workLimit = workLimit;
    this.counter.observe(out);
    return out;
  }
  expandArgument(tokens) {
    if (!this.#hasMacro(tokens)) return tokens;
    if (++this.#nesting > LIMITS.argumentNesting) {
      throw new LimitExceeded(`nests macro calls more than ${LIMITS.argumentNesting} deep`);
    }
    const out = [];
    const top = this.#top;
    this.#top = context(tokens);
    this.#pendingSpace = false;
    for (let token = this.#next(); token !== void 0; token = this.#next()) this.#step(token, out);
    this.#top = top;
    this.#pendingSpace = false;
    this.#nesting--;
    return out;
  }
  /** The tokens in the parentheses that come next, unexpanded, if parentheses do come next. */
  readOperand() {
    const operand2 = this.#nextIsParenthesis() ? this.#readCall(1).args[0] : void 0;
    if (operand2) this.counter.observe(operand2);
    return operand2;
  }
  expandOperand(operand2) {
    const tokens = this.expandArgument(operand2);
    this.counter.observe(tokens);
    return tokens;
  }
  charge(tokens) {
    this.work += tokens;
    if (this.work > this.#workLimit) throw new LimitExceeded(`expands past ${LIMITS.expansionTokens} tokens`);
  }
  malformed(detail, at) {
    this.#host.report("malformed", detail, at);
  }
  isMicrosoft() {
    return this.#macros.isDefined(this.lexer.names.get("_MSC_VER"));
  }
  /** A use that passes a limit is left as its bare name, and reading goes on after it. */
  #expandAll(bottom, out, isCondition) {
    const activeCount = this.#active.length;
    const nesting = this.#nesting;
    this.#top = bottom;
    let use;
    let outLength = 0;
    for (; ; ) {
      try {
        for (let token = this.#next(); token !== void 0; token = this.#next()) {
          if (token.name === void 0) {
            out.push(token);
          } else if (isCondition && token.text === "defined") {
            out.push(this.#answerDefined(token));
          } else if (this.#macros.lookUp(token.name) === void 0 || this.isExhausted) {
            out.push(token);
          } else {
            if (this.#top === bottom) {
              use = token;
              outLength = out.length;
              this.#workLimit = this.work + LIMITS.expansionTokens;
            }
            this.#step(token, out);
          }
        }
        return;
      } catch (error) {
        if (!(error instanceof LimitExceeded) || use === void 0) throw error;
        this.#host.report("limit", `macro \`${use.text}\` ${error.message}`, use);
        for (const { macro } of this.#active.splice(activeCount)) macro.isActive = false;
        this.#top = bottom;
        this.#nesting = nesting;
        out.length = outLength;
        out.push(hidden(use));
      }
    }
  }
  /** Passes a token on, or starts the expansion that it names. */
  #step(token, out) {
    const macro = token.name === void 0 ? void 0 : this.#macros.lookUp(token.name);
    if (macro === void 0) out.push(token);
    else if (macro.isActive) out.push(hidden(token));
    else if (macro.isComputed) this.#host.compute(token, out);
    else if (!macro.body.isFunctionLike) this.#enter(macro, token, token, NO_ARGUMENTS);
    else if (this.#nextIsParenthesis()) this.#call(macro, token, out);
    else out.push(token);
  }
  #call(macro, name2, out) {
    const { body } = macro;
    const call = this.#readCall(body.isVariadic ? body.parameterCount : Infinity);
    const fault = call.close ? this.#faultOf(body, call.args) : "has no closing parenthesis";
    if (call.close && fault === void 0) {
      const isEmpty = call.args.length === 1 && call.args[0]?.length === 0;
      this.#enter(macro, name2, call.close, isEmpty && body.parameterCount < 2 ? NO_ARGUMENTS : call.args);
      return;
    }
    this.malformed(`macro \`${name2.text}\` ${fault}`, name2);
    out.push(hidden(name2));
    const written = [];
    call.separators.forEach((separator, index) => {
      written.push(separator);
      for (const token of call.args[index] ?? []) written.push(token);
    });
    if (call.close) {
      written.push(call.close);
      this.#top = context(written, void 0, this.#top);
    } else {
      this.#top.tokens = written;
      this.#top.index = 0;
    }
  }
  #faultOf({ parameterCount, isVariadic, isMalformed }, args) {
    if (isMalformed) return "has a malformed parameter list";
    const given = parameterCount === 0 && args.length === 1 && args[0]?.length === 0 ? 0 : args.length;
    if (given === parameterCount || isVariadic && given === parameterCount - 1) return void 0;
    if (given < parameterCount && this.isMicrosoft()) return void 0;
    return `takes ${parameterCount} argument${parameterCount === 1 ? "" : "s"} but is given ${given}`;
  }
  #enter(macro, name2, close, args) {
    const expansion = { macro, name: name2, close };
    const substitution = new Substitution(this, macro.body, expansion, args);
    const tokens = substitution.build(macro.body.parts, name2.spaceBefore);
    macro.isActive = true;
    this.#active.push(expansion);
    this.#top = context(tokens, macro, this.#top, substitution.endsInSpace);
  }
  /** Reads from an opening parenthesis to its partner. Commas past `maxArguments` part nothing. */
  #readCall(maxArguments) {
    let current = [];
    const args = [current];
    const separators = [this.#next()];
    let depth = 0;
    for (; ; ) {
      const token = this.#next();
      if (token === void 0) {
        const bottom = this.#top;
        const more = bottom === this.#text ? this.#host.moreText() : void 0;
        if (more === void 0) return { args, separators, close: void 0 };
        bottom.tokens = more;
        bottom.index = 0;
        continue;
      }
      this.work++;
      if (token.kind === "punctuator") {
        if (token.text === "(") depth++;
        else if (token.text === ")" && depth-- === 0) return { args, separators, close: token };
        else if (token.text === "," && depth === 0 && args.length < maxArguments) {
          separators.push(token);
          args.push(current = []);
          continue;
        }
      }
      current.push(token.name && this.#macros.peek(token.name)?.isActive === true ? hidden(token) : token);
    }
  }
  #answerDefined(keyword) {
    let operand2 = this.#next();
    const isParenthesised = operand2?.text === "(";
    if (isParenthesised) operand2 = this.#next();
    if (operand2?.kind !== "identifier" || isParenthesised && this.#next()?.text !== ")") {
      return tokenAt(keyword, "other", keyword.text);
    }
    return tokenAt(keyword, "number", this.#macros.isDefined(this.lexer.names.get(operand2.text)) ? "1" : "0");
  }
  #hasMacro(tokens) {
    for (const { name: name2 } of tokens) if (name2 !== void 0 && this.#macros.lookUp(name2) !== void 0) return true;
    return false;
  }
  #next() {
    let top = this.#top;
    while (top.index >= top.tokens.length) {
      if (top.below === void 0) return void 0;
      if (top.macro !== void 0) {
        top.macro.isActive = false;
        this.#active.pop();
      }
      if (top.endsInSpace) this.#pendingSpace = true;
      top = this.#top = top.below;
    }
    const token = top.tokens[top.index++];
    if (!this.#pendingSpace) return token;
    this.#pendingSpace = false;
    return withSpace(token, true);
  }
  /** Looks past the ends of replacements, but not past a directive. */
  #nextIsParenthesis() {
    let top = this.#top;
    while (top !== void 0 && top.index >= top.tokens.length) top = top.below;
    return top?.tokens[top.index]?.text === "(";
  }
};

// engine/preprocess/segment-reader.ts
var LITERAL_HEADER = /^(?:<([^>]*)>|"([^"]*)")/;
var MACRO_STACK_PRAGMA = /^(push|pop)_macro\s*\(\s*"([^"]*)"/;
var IGNORED_DIRECTIVES = /* @__PURE__ */ new Set(["endif", "warning", "ident", "sccs", "assert", "unassert", "using"]);
var EMBEDDED_DATA = "[__castlint_embedded_length] = 0";
var NONE = [];
function orNone(items) {
  return items.length === 0 ? NONE : items;
}
var SegmentReader = class {
  expander;
  counter;
  visit;
  isCxx;
  #outline;
  #macros;
  #unit;
  #problems = [];
  #inactive = [];
  #probes = [];
  #tokens = [];
  /** The brackets that the first `#counted` tokens leave open. */
  #depth = 0;
  #counted = 0;
  #at;
  #inclusion;
  #hasPragmaOnce = false;
  #isReusable;
  constructor(visit, start, macros, unit) {
    this.visit = visit;
    this.#outline = visit.outline;
    this.#at = start;
    this.#macros = macros;
    this.#unit = unit;
    this.#isReusable = visit.presumed === void 0;
    this.isCxx = visit.outline.lexer.isCxx;
    this.counter = new Counter(unit.counter, visit, start);
    this.expander = new Expander(visit.outline.lexer, macros, this, LIMITS.unitExpansionTokens - unit.work);
  }
  read() {
    const macros = this.#macros.record();
    if (this.#at === 0) {
      for (const item of this.#outline.unbalanced) {
        this.#reportItem("malformed", `#${item.keyword} without ${item.next < 0 ? "#if" : "#endif"}`, item);
      }
    }
    const tokens = this.#tokens;
    for (let text = this.#nextText(false); text; text = this.#nextText(false)) this.expander.expandText(text, tokens);
    this.counter.observe(tokens);
    return {
      macros,
      probes: orNone(this.#probes),
      counterStart: this.counter.isObserved ? this.#unit.counter : void 0,
      counterUses: this.counter.uses,
      labelsCounter: this.visit.labelsCounter,
      isReusable: this.#isReusable && !this.expander.isExhausted,
      work: this.expander.work,
      run: tokens.length > 0 ? { file: this.#outline.source.file, tokens } : void 0,
      problems: orNone(this.#problems),
      inactive: orNone(this.#inactive),
      hasPragmaOnce: this.#hasPragmaOnce,
      inclusion: this.#inclusion,
      next: this.#at
    };
  }
  moreText() {
    return this.#nextText(true);
  }
  compute(token, out) {
    const result = COMPUTED_MACROS.get(token.text)?.(token, this);
    if (result) out.push(result);
  }
  report(kind, detail, at) {
    const { file, start, end } = outermost(at);
    if (this.#hasRoomFor(kind)) this.#problems.push({ kind, detail, span: file.span(start, end) });
  }
  position() {
    this.#isReusable = false;
    return { mainPath: this.#unit.mainPath, depth: this.visit.depth };
  }
  probe(header) {
    const exists = this.#unit.exists(header, this.visit);
    this.#probes.push({ header, exists });
    return exists;
  }
  isDefined(name2) {
    return this.#macros.isDefined(this.#outline.lexer.names.get(name2));
  }
  trueIsKeyword() {
    if (this.isCxx || this.isDefined("__OPENCL_C_VERSION__")) return true;
    const version = this.#macros.lookUp(this.#outline.lexer.names.get("__STDC_VERSION__"));
    return parseInt(version?.body.parts[0]?.token.text ?? "0", 10) > 201710;
  }
  charIsSigned() {
    return !this.isDefined("__CHAR_UNSIGNED__");
  }
  pragma(written, place) {
    let text = written.trim();
    const [, action, macroName = ""] = MACRO_STACK_PRAGMA.exec(text) ?? [];
    if (action !== void 0) {
      this.#moveMacro(action === "push", macroName);
      return void 0;
    }
    if (text === "once") {
      this.#hasPragmaOnce = true;
      return void 0;
    }
    if (/^pack\b/.test(text)) {
      const operands = this.#outline.lexer.tokenizeText(text.slice("pack".length)).map((token) => withSpace(tokenAt(place, token.kind, token.text, token.name), token.spaceBefore));
      text = `pack${spell2(this.expander.expandDirective(operands, false))}`;
    }
    return tokenAt(place, "pragma", text);
  }
  /** Obeys directives up to the next text. There is none after the `#include` or break that ends the segment. */
  #nextText(inArguments) {
    const { items } = this.#outline;
    while (this.#inclusion === void 0 && this.#at < items.length) {
      const item = items[this.#at++];
      if (item.keyword === BREAK) {
        if (!inArguments && this.#isBetweenDeclarations()) break;
        continue;
      }
      const tokens = item.keyword === TEXT ? this.#outline.tokensOf(item) : this.#obey(item, inArguments);
      if (tokens) return tokens;
    }
    return void 0;
  }
  #isBetweenDeclarations() {
    const tokens = this.#tokens;
    for (; this.#counted < tokens.length; this.#counted++) {
      const { kind, text } = tokens[this.#counted];
      if (kind !== "punctuator") continue;
      if (text === "{" || text === "(") this.#depth++;
      else if ((text === "}" || text === ")") && this.#depth > 0) this.#depth--;
    }
    const last = tokens.at(-1)?.text;
    return this.#depth === 0 && (last === ";" || last === "}");
  }
  /** Returns the tokens that the directive stands for, if any. */
  #obey(item, inArguments) {
    switch (item.keyword) {
      case "define":
      case "undef":
        this.#define(item);
        break;
      case "if":
      case "ifdef":
      case "ifndef":
        this.#enterConditional(item);
        break;
      case "elif":
      case "elifdef":
      case "elifndef":
      case "else":
        this.#leaveConditional(item);
        break;
      case "include":
      case "include_next":
      case "import":
        if (inArguments) this.#reportItem("malformed", `#${item.keyword} inside the arguments of a macro`, item);
        else this.#include(item);
        break;
      case "pragma": {
        const token = this.pragma(spell2(this.#outline.tokensOf(item)), this.#placeOf(item));
        return token && [token];
      }
      case "embed": {
        const place = this.#placeOf(item);
        return this.#outline.lexer.tokenizeText(EMBEDDED_DATA).map(({ kind, text }) => tokenAt(place, kind, text));
      }
      case "line":
      case "":
        this.#setLine(item);
        break;
      case "error":
        this.#reportItem("error-directive", this.#outline.textOf(item), item);
        break;
      default:
        if (!IGNORED_DIRECTIVES.has(item.keyword)) {
          this.#reportItem("malformed", `unknown directive #${item.keyword}`, item);
        }
    }
    return void 0;
  }
  #define(item) {
    const macro = item.keyword === "define" ? this.#outline.macroOf(item) : void 0;
    const name2 = item.keyword === "define" ? macro?.key : this.#outline.tokensOf(item)[0]?.name;
    if (name2) this.#macros.set(name2, macro);
    else this.#reportItem("malformed", `#${item.keyword} needs a macro name`, item);
  }
  /** Moves to the first branch that holds, or past the `#endif`. */
  #enterConditional(opening) {
    let branch = opening;
    while (branch && branch.keyword !== "endif" && !this.#holds(branch)) branch = this.#skip(branch);
  }
  /** Reached from the branch that was taken, so all later ones are skipped. */
  #leaveConditional(first) {
    let branch = first;
    while (branch && branch.next >= 0) branch = this.#skip(branch);
  }
  #skip(branch) {
    const next = this.#outline.items[branch.next];
    const lines = this.#outline.linesBetween(branch, next);
    if (lines.first <= lines.last) this.#inactive.push(lines);
    this.#at = branch.next + 1;
    return next;
  }
  /** A condition that cannot be evaluated is false. */
  #holds(branch) {
    const { keyword } = branch;
    if (keyword === "else") return true;
    const tokens = this.#outline.tokensOf(branch);
    if (keyword.endsWith("def")) {
      const name2 = tokens[0]?.name;
      if (name2) return this.#macros.isDefined(name2) !== keyword.endsWith("ndef");
      this.#reportItem("malformed", `#${keyword} needs a macro name`, branch);
      return false;
    }
    try {
      return evaluateCondition(this.expander.expandDirective(tokens, true), this);
    } catch (error) {
      if (!(error instanceof MalformedCondition || error instanceof LimitExceeded)) throw error;
      this.#reportItem(error instanceof LimitExceeded ? "limit" : "malformed", `#${keyword}: ${error.message}`, branch);
      return false;
    }
  }
  #include(item) {
    const isNext = item.keyword === "include_next";
    const [, angled, quoted] = LITERAL_HEADER.exec(this.#outline.textOf(item)) ?? [];
    const name2 = angled ?? quoted;
    const header = name2 === void 0 ? headerNameOf(this.expander.expandDirective(this.#outline.tokensOf(item), false), isNext) : { name: name2, isAngled: angled !== void 0, isNext };
    if (header) this.#inclusion = { header, isImport: item.keyword === "import", span: this.#outline.spanOf(item) };
    else if (this.#outline.tokensOf(item)[0]?.name)
      this.#reportItem("missing-header", this.#outline.textOf(item), item);
    else this.#reportItem("malformed", `#${item.keyword} needs "file" or <file>`, item);
  }
  /** Changes only `__LINE__` and `__FILE__`: findings stay in the file that was read. */
  #setLine(item) {
    const [line2, path] = this.expander.expandDirective(this.#outline.tokensOf(item), false);
    if (line2 === void 0 && item.keyword === "") return;
    if (line2 === void 0 || !/^\d{1,10}$/.test(line2.text)) {
      this.#reportItem("malformed", item.keyword === "" ? "unknown directive" : "#line needs a line number", item);
      return;
    }
    this.#isReusable = false;
    this.visit.presumed = {
      lineShift: Number(line2.text) - this.#outline.spanOf(item).endLine - 1,
      path: path?.kind === "string" ? path.text.slice(1, -1).replace(/\\(["\\])/g, "$1") : this.visit.presumed?.path ?? this.visit.file.path
    };
  }
  #moveMacro(isPush, text) {
    this.#isReusable = false;
    const name2 = this.#outline.lexer.names.get(text);
    const stack = this.#unit.pushedMacros.get(name2) ?? [];
    this.#unit.pushedMacros.set(name2, stack);
    if (isPush) stack.push(this.#macros.peek(name2));
    else if (stack.length > 0) this.#macros.set(name2, stack.pop());
  }
  #placeOf({ start, end }) {
    const { source } = this.#outline;
    return makeToken(
      "other",
      "",
      source.file,
      source.physical(start),
      source.physical(end - 1) + 1,
      true,
      void 0,
      void 0
    );
  }
  #reportItem(kind, detail, item) {
    if (this.#hasRoomFor(kind)) this.#problems.push({ kind, detail, span: this.#outline.spanOf(item) });
  }
  /** Other problems never crowd out the news that a limit was passed. */
  #hasRoomFor(kind) {
    return this.#problems.length <= LIMITS.problems * (kind === "limit" ? 2 : 1);
  }
};

// engine/preprocess/unit-reader.ts
var UnitReader = class {
  mainPath;
  pushedMacros = /* @__PURE__ */ new Map();
  counter = 0;
  work = 0;
  #cache;
  #resolver;
  #options;
  #main;
  #mainFile;
  #runs = [];
  #files = /* @__PURE__ */ new Map();
  #systemFiles = /* @__PURE__ */ new Set();
  #problems = [];
  #probes = [];
  #entered = /* @__PURE__ */ new Set();
  #onceOnly = /* @__PURE__ */ new Set();
  #passedLimits = /* @__PURE__ */ new Set();
  #includeCount = 0;
  #tokenCount = 0;
  constructor(path, cache, resolver, options) {
    this.mainPath = path;
    this.#cache = cache;
    this.#resolver = resolver;
    this.#options = options;
    this.#main = cache.mainFile(path);
    this.#mainFile = { path, nextDirectory: 0, isSystem: false };
  }
  /** Reads the built-in prelude, the implied and forced includes, and then the main file. */
  read(preamble) {
    const span = this.#main.outline.source.file.span(0, 0);
    const prelude = this.#resolver.builtin("castlint/prelude.h");
    if (prelude) this.#enter(prelude, span, 1);
    for (const name2 of preamble) {
      this.#include({ header: { name: name2, isAngled: false, isNext: false }, isImport: false, span }, this.#mainFile, 1);
    }
    this.#readFile(this.#main, this.#mainFile, 0);
    return {
      runs: this.#runs,
      files: this.#files,
      problems: this.#problems,
      systemFiles: this.#systemFiles,
      probes: this.#probes
    };
  }
  exists(header, visit) {
    return this.#find(header, visit.file) !== void 0;
  }
  #readFile(cached, file, depth) {
    const { outline } = cached;
    const source = outline.source.file;
    const labelsCounter = depth > 0 && !this.#entered.has(file.path) && this.#options.exactCounter !== true;
    const visit = { outline, file, depth, labelsCounter, presumed: void 0 };
    const inactive = [];
    this.#entered.add(file.path);
    if (file.isSystem) this.#systemFiles.add(source);
    for (let at = 0; at < outline.items.length; ) {
      const segment = this.#segmentAt(at, cached, visit);
      this.counter += segment.counterUses;
      this.work += segment.work;
      if (segment.run) this.#runs.push(segment.run);
      this.#tokenCount += segment.run?.tokens.length ?? 0;
      for (const problem of segment.problems) this.#report(problem);
      for (const lines of segment.inactive) inactive.push(lines);
      if (segment.hasPragmaOnce) this.#onceOnly.add(file.path);
      if (this.work > LIMITS.unitExpansionTokens) {
        this.#passLimit(`macros expand past ${LIMITS.unitExpansionTokens} tokens in all`, source.span(0, 0));
      }
      if (segment.inclusion) this.#include(segment.inclusion, file, depth + 1);
      at = segment.next;
    }
    const before = this.#files.get(source);
    this.#files.set(source, before ? intersect(before, inactive) : inactive);
  }
  #segmentAt(at, { memo }, visit) {
    const recorded = visit.presumed === void 0 ? memo.find(at, visit, this, this.#cache.macros) : void 0;
    if (recorded && this.work + recorded.work <= LIMITS.unitExpansionTokens) {
      this.#cache.macros.replay(recorded.macros);
      return recorded;
    }
    const segment = new SegmentReader(visit, at, this.#cache.macros, this).read();
    if (segment.isReusable && this.#options.reuse !== false) memo.add(at, segment);
    return segment;
  }
  #include({ header, isImport, span }, includer, depth) {
    const file = this.#find(header, includer);
    if (file === void 0) {
      this.#report({ kind: "missing-header", detail: header.name, span });
      return;
    }
    if (isImport) this.#onceOnly.add(file.path);
    if (!this.#onceOnly.has(file.path) || !this.#entered.has(file.path)) this.#enter(file, span, depth);
  }
  #enter(file, span, depth) {
    let cached;
    try {
      cached = file.path === this.mainPath ? this.#main : this.#cache.header(file);
    } catch (error) {
      if (!(error instanceof UnreadableSource)) throw error;
      this.#report({ kind: "malformed", detail: `cannot include ${error.message}`, span });
      return;
    }
    const { guard } = cached.outline;
    if (guard && this.#cache.macros.peek(guard) && this.#entered.has(file.path)) return;
    if (depth > LIMITS.includeDepth) {
      this.#passLimit(`includes nest more than ${LIMITS.includeDepth} deep`, span);
    } else if (++this.#includeCount > LIMITS.includeCount) {
      this.#passLimit(`more than ${LIMITS.includeCount} includes`, span);
    } else if (this.#tokenCount > LIMITS.unitTokens) {
      this.#passLimit(`includes come to more than ${LIMITS.unitTokens} tokens`, span);
    } else {
      this.#readFile(cached, file, depth);
    }
  }
  #find(header, includer) {
    const lookup = this.#resolver.lookUp(header, includer);
    this.#probes.push(lookup.probes);
    return this.#resolver.choose(lookup, includer, this.mainPath);
  }
  #passLimit(detail, span) {
    if (!this.#passedLimits.has(detail)) this.#problems.push({ kind: "limit", detail, span });
    this.#passedLimits.add(detail);
  }
  #report(problem) {
    if (this.#problems.length < LIMITS.problems) this.#problems.push(problem);
    else this.#passLimit(`more than ${LIMITS.problems} preprocessing problems`, problem.span);
  }
};

// engine/preprocess/preprocessor.ts
var DEFAULT_CACHE_BUDGET = 5e6;
var MAX_RESOLVERS = 16;
var Preprocessor = class {
  #options;
  #project;
  /** By whether the language is C++. */
  #caches = /* @__PURE__ */ new Map();
  #resolvers = /* @__PURE__ */ new Map();
  #predefined = /* @__PURE__ */ new WeakMap();
  #fileSystem;
  constructor(options) {
    this.#options = options;
    this.#fileSystem = remembering(options.fileSystem);
    this.#project = new ProjectIndex(options.projectFiles, (path) => this.#textOf(path));
  }
  /** Throws `UnreadableSource` if `path` itself cannot be read. Every other trouble is among the unit's problems. */
  run(path, { target, dialect, flags }) {
    this.#keepWithinBudget();
    const cache = this.#cacheFor(dialect);
    const reader = new UnitReader(path, cache, this.#resolverFor(flags), this.#options);
    const define = (text) => {
      const macro = cache.definition(text);
      if (macro) cache.macros.set(macro.key, macro);
    };
    try {
      for (const macro of cache.computedMacros) cache.macros.set(macro.key, macro);
      this.#predefinedFor(target, dialect).forEach(define);
      for (const { name: name2, value } of flags.macros) {
        if (value === void 0) cache.macros.set(cache.names.get(name2), void 0);
        else define(`${name2} ${value}`);
      }
      return reader.read([.../\.ino$/i.test(path) ? ["Arduino.h"] : [], ...flags.forcedIncludes]);
    } catch (error) {
      this.#caches.clear();
      throw error;
    } finally {
      cache.macros.clear();
    }
  }
  #keepWithinBudget() {
    const weight = [...this.#caches.values()].reduce((sum, cache) => sum + cache.weight, 0);
    if (weight <= (this.#options.cacheBudget ?? DEFAULT_CACHE_BUDGET)) return;
    this.#caches.clear();
    this.#resolvers.clear();
    this.#fileSystem = remembering(this.#options.fileSystem);
  }
  #cacheFor(dialect) {
    const cache = this.#caches.get(isCxx(dialect)) ?? new HeaderCache(this.#options.sources, isCxx(dialect));
    this.#caches.set(isCxx(dialect), cache);
    return cache;
  }
  #resolverFor(flags) {
    const key = JSON.stringify([flags.includePaths, flags.systemIncludePaths]);
    let resolver = this.#resolvers.get(key);
    if (resolver === void 0) {
      if (this.#resolvers.size >= MAX_RESOLVERS) this.#resolvers.clear();
      resolver = new IncludeResolver(this.#fileSystem, this.#project, this.#options.builtinHeaders, flags);
      this.#resolvers.set(key, resolver);
    }
    return resolver;
  }
  /** The text after each `#define`. */
  #predefinedFor(target, dialect) {
    const byDialect = this.#predefined.get(target) ?? /* @__PURE__ */ new Map();
    const key = `${dialect.language} ${dialect.version}`;
    const definitions = byDialect.get(key) ?? predefinedMacros(target, dialect).match(/(?<=^#define ).*/gm) ?? [];
    this.#predefined.set(target, byDialect.set(key, definitions));
    return definitions;
  }
  #textOf(path) {
    try {
      return this.#options.sources.get(path).text;
    } catch (error) {
      if (error instanceof UnreadableSource) return void 0;
      throw error;
    }
  }
};
function remembering(fileSystem) {
  const remember = (ask) => {
    const answers = /* @__PURE__ */ new Map();
    return (path) => {
      let answer = answers.get(path);
      if (answer === void 0) answers.set(path, answer = ask(path));
      return answer;
    };
  };
  return {
    read: (path) => fileSystem.read(path),
    isFile: remember((path) => {
      try {
        return fileSystem.isFile(path);
      } catch {
        return false;
      }
    }),
    realPath: remember((path) => fileSystem.realPath(path))
  };
}

// engine/semantics/analysis.ts
var ownNameOf = memoisedByNode(
  (node) => node.type.endsWith("_specifier") ? node.child("name") : declaredName(node.child("declarator")),
  void 0
);
var Analysis = class {
  unit;
  target;
  flags;
  dialect;
  isCxx;
  basic;
  tables = [];
  nodeMemos = new NodeMemos();
  constructor(unit, target, flags) {
    this.unit = unit;
    this.target = target;
    this.flags = flags;
    this.dialect = unit.dialect;
    this.isCxx = isCxx(unit.dialect);
    this.basic = new BasicTypes(target, unit.dialect);
  }
  /** False for a CUDA file's host code on the device, and for its device code on a host. */
  isJudged(node) {
    if (this.dialect.language !== "cuda") return true;
    return sidesOf(node, this)[this.target.kind === "cuda" ? "device" : "host"];
  }
  /** Undefined under a condition that may be constant but could not be worked out. */
  isEvaluated(node) {
    const runs = isEvaluated(node, this);
    return runs !== false && allTrue([runs, isReached(node, this)]);
  }
  /** The name of the function that holds a node, or else of the outermost object or type. */
  containerName(node) {
    let name2;
    for (let owner = node; owner; owner = parentPastChain(owner)) {
      name2 = ownNameOf(owner, this) ?? name2;
      if (owner.type === "function_definition") break;
    }
    return name2?.text.replaceAll(" ", "");
  }
};

// engine/syntax/counterparts.ts
var Comparison = class {
  /** A macro's use is compared once, however many tokens it gives. */
  uses = /* @__PURE__ */ new Map();
  tokens(a, b) {
    if (a === b) return true;
    if (a.text !== b.text || a.kind !== b.kind || a.spaceBefore !== b.spaceBefore) return false;
    const isShown = a.expansion?.macro.inProject ?? true;
    if (isShown && (a.file !== b.file || a.start !== b.start || a.end !== b.end)) return false;
    return a.expansion && b.expansion ? this.expansions(a.expansion, b.expansion) : a.expansion === b.expansion;
  }
  expansions(a, b) {
    if (a === b || this.uses.get(a) === b) return true;
    const isSameMacro = a.macro === b.macro || !a.macro.inProject && !b.macro.inProject;
    if (!isSameMacro || !this.tokens(a.name, b.name) || !this.tokens(a.close, b.close)) return false;
    this.uses.set(a, b);
    return true;
  }
};
function readAlike(a, b) {
  if (a.tokens.length !== b.tokens.length || a.namespace !== b.namespace) return false;
  if (a.pack !== b.pack && JSON.stringify(a.pack) !== JSON.stringify(b.pack)) return false;
  const comparison = new Comparison();
  return a.tokens.every((token, at) => comparison.tokens(token, b.tokens[at]));
}
var verdicts = /* @__PURE__ */ new WeakMap();
function areCounterparts(a, b) {
  let known = verdicts.get(a);
  if (!known) verdicts.set(a, known = /* @__PURE__ */ new WeakMap());
  let verdict = known.get(b);
  if (verdict === void 0) {
    known.set(b, verdict = a.file === b.file && readAlike(a, b));
  }
  return verdict;
}
function endOf({ tokens }) {
  const last = tokens.at(-1);
  return last ? outermost(last).start : -1;
}
function textOf({ tokens }) {
  return tokens.map(({ text }) => text).join(" ");
}
var CounterpartIndex = class {
  byEnd = /* @__PURE__ */ new Map();
  /** For the places where several end: one use of a macro may give thousands. */
  byText = /* @__PURE__ */ new Map();
  constructor(stretches) {
    for (const stretch of stretches) for (const each of stretch) append(this.byEnd, endOf(each), each);
  }
  /** Undefined also where several have one place and text, as in a header that is included twice. */
  find(declaration2) {
    const placed = this.byEnd.get(endOf(declaration2)) ?? [];
    const [only, other] = placed.length > 1 ? this.textsOf(placed).get(textOf(declaration2)) ?? [] : placed;
    return only && !other && areCounterparts(declaration2, only) ? only : void 0;
  }
  textsOf(declarations) {
    let texts = this.byText.get(declarations);
    if (!texts) {
      this.byText.set(declarations, texts = /* @__PURE__ */ new Map());
      for (const each of declarations) append(texts, textOf(each), each);
    }
    return texts;
  }
};

// engine/syntax/mentions.ts
var MAX_SEPARATE = 32;
var indexes = /* @__PURE__ */ new WeakMap();
function indexOf(stretch) {
  const known = indexes.get(stretch);
  if (known) return known;
  const index = { called: /* @__PURE__ */ new Map(), other: /* @__PURE__ */ new Map() };
  for (const declaration2 of stretch) {
    const { tokens } = declaration2;
    for (let at = 0; at < tokens.length; at++) {
      const { kind, text } = tokens[at];
      if (kind !== "identifier") continue;
      const byName = tokens[at + 1]?.text === "(" ? index.called : index.other;
      const earlier = byName.get(text);
      if (!earlier) byName.set(text, [declaration2]);
      else if (earlier[earlier.length - 1] !== declaration2) earlier.push(declaration2);
    }
  }
  indexes.set(stretch, index);
  return index;
}
function joined(tables) {
  const all = /* @__PURE__ */ new Map();
  for (const table of tables) {
    table.forEach((declarations, name2) => {
      const earlier = all.get(name2);
      if (!earlier) all.set(name2, declarations.slice());
      else for (const declaration2 of declarations) earlier.push(declaration2);
    });
  }
  return all;
}
var Mentions = class {
  constructor(stretches, path) {
    this.path = path;
    const all = stretches.map(indexOf);
    const join = (form) => joined(all.map((index) => index[form]));
    this.indexes = all.length > MAX_SEPARATE ? [{ called: join("called"), other: join("other") }] : all;
  }
  path;
  indexes;
  /** See `TranslationUnit.mentioning`. */
  of(spelling) {
    const isCalled = spelling.endsWith("(");
    const name2 = isCalled ? spelling.slice(0, -1) : spelling;
    const found = [];
    for (const { called, other } of this.indexes) {
      for (const each of (isCalled ? called : other).get(name2) ?? [])
        if (each.file.path === this.path) found.push(each);
    }
    return found;
  }
};

// engine/syntax/name-queries.ts
var NotingIndex = class {
  constructor(index, queries) {
    this.index = index;
    this.queries = queries;
  }
  index;
  queries;
  /** The last question about each name, so that a name that is used again adds none. */
  asked = /* @__PURE__ */ new Map();
  kindOf(name2, scope) {
    this.note("kind", name2, scope);
    return this.index.kindOf(name2, scope);
  }
  kindIn(scope, name2) {
    this.note("qualified", name2, scope);
    return this.index.kindIn(scope, name2);
  }
  membersOf(name2) {
    this.note("members", name2, "");
    return this.index.membersOf(name2);
  }
  membersAt(words2, head) {
    for (let i = head.nameEnd; i < head.body; i++) {
      if (words2.word(i) === "x") this.note("members", words2.spelling(i), "");
    }
    return this.index.membersAt(words2, head);
  }
  note(topic, name2, scope) {
    const last = this.asked.get(name2);
    if (last?.topic === topic && last.scope === scope) return;
    const query = { topic, name: name2, scope };
    this.asked.set(name2, query);
    this.queries.push(query);
  }
};
var memberLists = /* @__PURE__ */ new WeakMap();
function listOf(members2) {
  if (!members2) return "undefined";
  let list = memberLists.get(members2);
  if (list === void 0) memberLists.set(members2, list = String([...members2]));
  return list;
}
function answerQuery({ topic, name: name2, scope }, index) {
  if (topic === "members") return listOf(index.membersOf(name2));
  return (topic === "kind" ? index.kindOf(name2, scope) : index.kindIn(scope, name2)) ?? "";
}

// engine/syntax/outline.ts
var STARTS_AFRESH = /* @__PURE__ */ new Set(["namespace", "template", "using", "public", "private", "protected", "}"]);
var POINTER_OPERATORS = /* @__PURE__ */ new Set(["*", "&", "&&", "^"]);
function tagHead(words2, keyword) {
  const isEnum = words2.word(keyword) === "enum";
  const first = keyword + (isEnum && words2.kind(keyword + 1) === "tag" ? 2 : 1);
  let name2 = -1;
  let i = first;
  for (; ; ) {
    if (words2.word(i) === "::") i++;
    if (words2.kind(i) !== "name") break;
    const isFinal = name2 >= 0 && /^(?:final|sealed|__final)$/.test(words2.spelling(i));
    const followsName = name2 >= 0 && words2.word(i - 1) !== "::";
    const isBraceInitialized = words2.isCxx && words2.word(keyword) !== "class" && !looksLikeMacro(words2.spelling(name2));
    if (followsName && !isFinal && isBraceInitialized) break;
    if (!isFinal) name2 = i;
    i++;
    if (words2.word(i) === "<" && words2.isCxx) i = Math.max(i, words2.angleEnd(i));
    else if (words2.word(i) === "(" && !followsName && looksLikeMacro(words2.spelling(name2))) {
      i = words2.after(i);
      name2 = -1;
    }
  }
  const nameEnd = i;
  if (words2.word(i) === ":" && (words2.isCxx || isEnum) && words2.kind(i + 1) !== "literal") {
    while (!/^[{;)}=]?$/.test(words2.word(i))) {
      i = words2.word(i) === "<" ? Math.max(i + 1, words2.angleEnd(i)) : words2.after(i);
    }
  }
  if (words2.word(i) === "{") return { name: name2, nameEnd, body: i };
  const isNamed = words2.kind(first) === "name";
  return { name: isNamed ? first : -1, nameEnd: isNamed ? first + 1 : first, body: -1 };
}
function oldStyleBody(words2, open) {
  const close = words2.partner(open);
  if (words2.isCxx || close < open + 2) return -1;
  const parameters2 = /* @__PURE__ */ new Set();
  for (let i = open + 1; i < close; i += 2) {
    if (words2.kind(i) !== "name" || i + 1 < close && words2.word(i + 1) !== ",") return -1;
    parameters2.add(words2.spelling(i));
  }
  let declarationsLeft = parameters2.size;
  let namesParameter = false;
  for (let i = close + 1; i < words2.length; i++) {
    const word = words2.word(i);
    if (word === "{") return words2.word(i - 1) === ";" ? i : -1;
    if (word === "=" || word === "}") break;
    if (word === ";") {
      if (!namesParameter || --declarationsLeft < 0) break;
      namesParameter = false;
    } else if (word === "x" && parameters2.has(words2.spelling(i))) namesParameter = true;
  }
  return -1;
}
function operatorEnd(words2, at) {
  let i = words2.word(at + 1) === "(" ? at + 3 : at + 2;
  while (!/^[(;,){}]?$/.test(words2.word(i))) {
    i = words2.word(i) === "<" ? Math.max(i + 1, words2.angleEnd(i)) : i + 1;
  }
  return i;
}
function requirementsEnd(words2, at) {
  return words2.after(words2.word(at + 1) === "(" ? words2.after(at + 1) : at + 1);
}
function constraintEnd(words2, at) {
  let i = at;
  do {
    i++;
    while (/^(?:!|::|template)$/.test(words2.word(i))) i++;
    i = words2.spelling(i) === "requires" ? requirementsEnd(words2, i) : words2.after(i);
    if (words2.word(i) === "<") i = Math.max(i, words2.angleEnd(i));
  } while (/^(?:&&|\|\||::)$/.test(words2.word(i)));
  return Math.min(i, words2.length);
}
var Outliner = class {
  outline = { end: 0, isComplete: true, isFunction: false, names: [], classHead: void 0 };
  words;
  i;
  isTypedef = false;
  isTemplate = false;
  isFriend = false;
  hasType = false;
  hasParameters = false;
  inMemberInitializers = false;
  constructor(words2, start) {
    this.words = words2;
    this.i = start;
  }
  run() {
    const { words: words2, outline } = this;
    while (this.i < words2.length && this.step()) ;
    outline.end = Math.min(this.i, words2.length);
    const last = words2.word(outline.end - 1);
    const isClosed = last === ";" || last === "}" && outline.isFunction;
    if (this.i >= words2.length && !isClosed) outline.isComplete = false;
    return outline;
  }
  /** False at the end of the declaration. */
  step() {
    const { words: words2 } = this;
    const kind = words2.kind(this.i);
    const canHaveConstraint = words2.isCxx && (this.isTemplate || this.hasParameters);
    if (canHaveConstraint && words2.spelling(this.i) === "requires") this.i = constraintEnd(words2, this.i);
    else if (kind === "name") this.name();
    else if (kind === "tag") this.tag();
    else if (kind === "punctuator") return this.punctuator();
    else if (kind === "keyword") this.keyword();
    else {
      const word = words2.word(this.i++);
      if (word === "typedef") this.isTypedef = true;
      else if (word === "friend") this.isFriend = true;
      else if (kind === "primitive" || kind === "sized" || kind === "typeof") {
        if (this.isTypedef && words2.word(this.i) === ";") this.declare(this.i - 1, "type");
        if (kind === "typeof") this.i = words2.after(this.i);
        this.hasType = true;
      }
    }
    return true;
  }
  declare(at, kind) {
    if (!this.isFriend || kind !== "tag") this.outline.names.push({ name: this.words.spelling(at), kind });
  }
  name() {
    const { words: words2 } = this;
    const at = this.i++;
    if (words2.isCxx && words2.word(this.i) === "<") this.i = Math.max(this.i, words2.angleEnd(this.i));
    if (words2.word(this.i) === "::" || this.inMemberInitializers) return;
    const next = words2.word(this.i);
    if (!this.hasType && (next === "(" ? this.isTypedef || this.groupsDeclarator(this.i) : !/^[;,=[]$/.test(next))) {
      this.hasType = true;
      if (next === "(") this.i++;
    } else if (words2.word(at - 1) === "::" || this.hasParameters || !this.hasType && (words2.isCxx || next === "(")) {
      this.declare(at, "alias");
    } else if (!this.isTypedef && (next === "x" || POINTER_OPERATORS.has(next) || words2.kind(this.i) === "qualifier")) {
      this.declare(at, "alias");
    } else this.declare(at, this.isTypedef ? "type" : this.isTemplate ? "value-template" : "value");
  }
  groupsDeclarator(open) {
    const { words: words2 } = this;
    const before = words2.word(open - 1);
    if (POINTER_OPERATORS.has(words2.word(open + 1))) return true;
    if (before === ")") return words2.kind(open - 2) !== "end" && !this.hasParameters && this.outline.names.length === 0;
    if (before !== "x" && before !== "]" && before !== ">") return true;
    const next = words2.word(words2.after(open));
    return next === "(" || next === "[" && words2.word(open + 2) !== ")";
  }
  tag() {
    const { words: words2 } = this;
    const keyword = this.i;
    const head = tagHead(words2, keyword);
    const isTrailingReturn = this.hasParameters && words2.word(keyword - 1) === "->";
    const isDefinition = head.body >= 0 && !isTrailingReturn;
    this.hasType = true;
    this.i = isDefinition ? this.blockEnd(head.body) : head.nameEnd;
    if (head.name >= 0 && (isDefinition || /^[;:]$/.test(words2.word(this.i)))) {
      this.declare(head.name, this.isTemplate ? "class-template" : "tag");
    }
    if (!isDefinition) return;
    this.hasParameters = false;
    if (words2.word(keyword) === "enum") {
      this.enumerators(head.body, words2.kind(keyword + 1) === "tag" ? "alias" : "value");
      return;
    }
    this.outline.classHead = head;
    if (!words2.isCxx) this.nestedTags(head.body, this.i);
    else if (head.name < 0 && words2.word(this.i) === ";") this.anonymousMembers(head.body, this.i);
  }
  nestedTags(from, to) {
    const { words: words2 } = this;
    for (let i = from; i < to; i++) {
      if (words2.kind(i) !== "tag") continue;
      const { name: name2, body } = tagHead(words2, i);
      if (body >= 0 && name2 >= 0) this.declare(name2, "tag");
      if (body >= 0 && words2.word(i) === "enum") this.enumerators(body, "value");
    }
  }
  anonymousMembers(from, to) {
    for (let i = from; i < to; i++) {
      if (this.words.word(i) === "x" && /^[;,[:]$/.test(this.words.word(i + 1))) this.declare(i, "value");
    }
  }
  enumerators(open, kind) {
    const { words: words2 } = this;
    for (let i = open + 1; i < words2.partner(open); i = words2.after(i)) {
      if (words2.word(i) === "x" && (i === open + 1 || words2.word(i - 1) === ",")) this.declare(i, kind);
    }
  }
  keyword() {
    const { words: words2 } = this;
    const at = this.i++;
    switch (words2.word(at)) {
      case "template":
        if (words2.word(this.i) !== "<") break;
        this.i = Math.max(this.i, words2.angleEnd(this.i));
        this.isTemplate = true;
        break;
      case "using":
      case "namespace":
      case "concept":
        this.hasType = true;
        if (words2.word(at + 2) !== "=") break;
        if (words2.word(at) === "using") this.declare(this.i++, this.isTemplate ? "class-template" : "type");
        break;
      case "operator": {
        this.i = operatorEnd(words2, at);
        const parts = words2.tokens.slice(words2.tokenIndex(at), words2.tokenIndex(this.i));
        this.outline.names.push({ name: parts.map((token) => token.text).join(""), kind: "alias" });
        this.hasParameters = true;
        if (words2.word(this.i) === "(") this.i = words2.after(this.i);
        break;
      }
      case "auto":
      case "__auto_type":
        this.hasType = true;
        if (words2.word(words2.word(this.i) === "&" ? ++this.i : this.i) === "[") this.enumerators(this.i, "value");
        break;
      case "typename":
        break;
      default:
        if (words2.word(this.i) === "(") this.i = words2.after(this.i);
    }
  }
  punctuator() {
    const { words: words2 } = this;
    switch (words2.word(this.i)) {
      case ";":
        this.i++;
        return false;
      case "}":
        return false;
      case "{":
        return this.brace();
      case "(":
        return this.parenthesis();
      case "=":
        this.initializer();
        return true;
      case ":":
        this.inMemberInitializers = this.hasParameters;
        break;
      case ",":
        this.hasParameters &&= this.inMemberInitializers;
        break;
    }
    this.i = words2.after(this.i);
    return true;
  }
  parenthesis() {
    const { words: words2 } = this;
    const open = this.i;
    if (!this.inMemberInitializers && this.groupsDeclarator(open)) {
      this.i++;
      return true;
    }
    this.i = words2.after(open);
    const isMacro = !this.hasType && looksLikeMacro(words2.spelling(open - 1)) && this.startsDeclaration(this.i);
    this.hasParameters ||= !isMacro;
    const body = /^[;,{]$/.test(words2.word(this.i)) ? -1 : oldStyleBody(words2, open);
    if (body < 0) return true;
    this.hasParameters = true;
    this.i = body;
    return this.brace();
  }
  startsDeclaration(i) {
    const kind = this.words.kind(i);
    return kind !== "punctuator" && kind !== "keyword" && kind !== "qualifier";
  }
  initializer() {
    const { words: words2 } = this;
    for (let word = "="; word !== "," && word !== ";" && word !== "}" && word !== ""; word = words2.word(this.i)) {
      if (word === "{") this.i = this.blockEnd(this.i);
      else if (word === "<" && words2.isCxx) this.i = Math.max(this.i + 1, words2.angleEnd(this.i));
      else this.i = words2.after(this.i);
    }
  }
  brace() {
    const { words: words2 } = this;
    const before = words2.word(this.i - 1);
    const isInitializer = this.inMemberInitializers ? before === "x" || before === ">" : !this.hasParameters;
    this.i = this.blockEnd(this.i);
    if (isInitializer && words2.isCxx && (this.inMemberInitializers || /^[;,]?$/.test(words2.word(this.i)))) return true;
    while (words2.word(this.i) === "catch") this.i = words2.after(words2.after(this.i + 1));
    this.outline.isFunction = before !== ";" || this.hasParameters;
    return false;
  }
  /** A block that is never closed is taken to end at the next `}` in the first column. */
  blockEnd(open) {
    const { words: words2 } = this;
    if (words2.partner(open) >= 0) return words2.after(open);
    this.outline.isComplete = false;
    let i = open;
    while (i < words2.length && !(words2.word(i) === "}" && words2.startsLine(i, "flush"))) i++;
    return i + 1;
  }
};
function strayMacroEnd(words2, start) {
  let end = start;
  while (words2.kind(end) === "name") {
    const isCall = words2.word(end + 1) === "(";
    end = isCall ? words2.after(end + 1) : end + 1;
    const next = words2.word(end);
    if (STARTS_AFRESH.has(next) || next === "extern" && words2.word(end + 1) === '""') return end;
    if (next === "inline" && words2.word(end + 1) === "namespace") return end;
    if (isCall) {
      const isNextMacro = next === "x" && words2.word(end + 1) === "(" && looksLikeMacro(words2.spelling(end));
      return isNextMacro && words2.startsLine(end) ? end : -1;
    }
  }
  return -1;
}
function outlineAt(words2, start) {
  const end = words2.word(start) === "}" ? start + 1 : strayMacroEnd(words2, start);
  if (end >= 0) return { end, isComplete: true, isFunction: false, names: [], classHead: void 0 };
  return new Outliner(words2, start).run();
}
function accessLabelEnd(words2, at) {
  const word = words2.word(at);
  const isAccess = word === "public" || word === "private" || word === "protected";
  if (words2.word(at + 1) === ":") return isAccess || /^(?:signals|Q_SIGNALS)$/.test(words2.spelling(at)) ? at + 2 : at;
  return isAccess && words2.word(at + 2) === ":" ? at + 3 : at;
}
function memberOutlines(words2, open) {
  const members2 = [];
  for (let start = open + 1; start < words2.partner(open); ) {
    const labelEnd = accessLabelEnd(words2, start);
    const outline = labelEnd > start ? void 0 : outlineAt(words2, start);
    if (outline) members2.push({ ...outline, start });
    start = outline?.end ?? labelEnd;
  }
  return members2;
}

// engine/syntax/pack.ts
var NO_PACKING = { value: void 0, saved: [] };
function packAfter(state, token) {
  const operands = token?.kind === "pragma" ? /^\s*pack\s*\(([^)]*)\)/.exec(token.text)?.[1] : void 0;
  if (operands === void 0) return state;
  const [action = "", ...rest] = operands.split(",").map((operand2) => operand2.trim());
  const number2 = [action, ...rest].find((operand2) => /^\d/.test(operand2));
  const label = rest.find((operand2) => /^\D/.test(operand2));
  const valueOr = (current) => number2 === void 0 ? current : parseInt(number2) || void 0;
  if (action === "push") return { value: valueOr(state.value), saved: [...state.saved, { label, value: state.value }] };
  if (action === "pop") {
    const at = state.saved.findLastIndex((entry) => label === void 0 || entry.label === label);
    if (at < 0) return { ...state, value: valueOr(state.value) };
    return { value: valueOr(state.saved[at]?.value), saved: state.saved.slice(0, at) };
  }
  return action === "" || number2 !== void 0 ? { ...state, value: valueOr(void 0) } : state;
}

// engine/syntax/annotations.ts
var WITH_OPERANDS = new Set(
  `alignas _Alignas __pragma __based __at __align __align__ __launch_bounds__ __cluster_dims__ __maxnreg__ __interrupt
   __using __swi __svc`.split(/\s+/)
);
var POINTER_KEYWORD = /^_*(?:far|near|huge|tiny|global|local|constant|private|generic)$/;
var BEFORE_EXPRESSION = /* @__PURE__ */ new Set(["return", "sizeof", "case", "else", "do", "throw", "delete"]);
function annotationName(spelling) {
  return spelling.replace(/^_+|_+$/g, "").toLowerCase();
}
function groupEnd(tokens, open) {
  let depth = 0;
  let braces = 0;
  for (let i = open; i < tokens.length; i++) {
    const text = tokens[i]?.text;
    if (text === "(" || text === "[") depth++;
    else if (text === "{") braces++;
    else if (text === "}" ? --braces < 0 : text === ";" && braces === 0) break;
    else if ((text === ")" || text === "]") && --depth === 0) return i + 1;
  }
  return -1;
}
function splitAtCommas(tokens, from, to) {
  const ranges = [];
  let depth = 0;
  let start = from;
  for (let i = from; i < to; i++) {
    const text = tokens[i]?.text;
    if (text === "(" || text === "[" || text === "{") depth++;
    else if (text === ")" || text === "]" || text === "}") depth--;
    else if (text === "," && depth === 0) {
      ranges.push({ from: start, to: i });
      start = i + 1;
    }
  }
  if (start < to) ranges.push({ from: start, to });
  return ranges;
}
function attributeList(tokens, from, to) {
  const annotations = [];
  let i = tokens[from]?.text === "using" ? from + 3 : from;
  while (i < to) {
    const at = i;
    if (tokens[i]?.kind !== "identifier") {
      i++;
      continue;
    }
    let name2 = annotationName(tokens[i++]?.text ?? "");
    const colons = tokens[i]?.text === "::" ? 1 : tokens[i]?.text === ":" && tokens[i + 1]?.text === ":" ? 2 : 0;
    if (colons > 0) {
      name2 = (name2 === "gnu" ? "" : `${name2}::`) + annotationName(tokens[i + colons]?.text ?? "");
      i += colons + 1;
    }
    const end = tokens[i]?.text === "(" ? Math.max(i, groupEnd(tokens, i)) : i;
    annotations.push({ name: name2, form: "attribute", operands: splitAtCommas(tokens, i + 1, end - 1), at });
    i = end;
  }
  return annotations;
}
function single(at, to, name2, operands = []) {
  return { from: at, to, annotations: [{ name: name2, form: name2 === "alignas" ? "attribute" : "keyword", operands, at }] };
}
function wordAside(tokens, at) {
  const spelling = tokens[at]?.text ?? "";
  const name2 = annotationName(spelling);
  const isList = name2 === "attribute" || name2 === "declspec";
  const takesOperands = isList || WITH_OPERANDS.has(spelling) || isSourceAnnotation(spelling);
  const end = takesOperands && tokens[at + 1]?.text === "(" ? groupEnd(tokens, at + 1) : -1;
  if (end < 0) {
    const hasNumber = takesOperands && tokens[at + 1]?.kind === "number";
    return hasNumber ? single(at, at + 2, name2, [{ from: at + 1, to: at + 2 }]) : single(at, at + 1, name2);
  }
  if (isList) return { from: at, to: end, annotations: attributeList(tokens, at + 2, end - 1) };
  return single(at, end, name2, splitAtCommas(tokens, at + 2, end - 1));
}
function bracketAside(tokens, at) {
  const end = groupEnd(tokens, at);
  if (end < 0 || groupEnd(tokens, at + 1) !== end - 1) return void 0;
  return { from: at, to: end, annotations: attributeList(tokens, at + 2, end - 2) };
}
function atSignAside(tokens, at) {
  const word = tokens[at + 1];
  const follower = tokens[at + 2];
  const isModifier = word?.kind === "identifier" && (follower?.kind === "identifier" || /^[*@]/.test(follower?.text ?? "") || POINTER_KEYWORD.test(word.text));
  if (isModifier) return single(at, at + 2, annotationName(word.text));
  let end = at + 1;
  while (end < tokens.length && !/^[;,={})]$/.test(tokens[end]?.text ?? "")) {
    end = tokens[end]?.text === "(" ? Math.max(end + 1, groupEnd(tokens, end)) : end + 1;
  }
  return single(at, end, "at", [{ from: at + 1, to: end }]);
}
function isVendorKeywordHere(tokens, { from, to }, keywords) {
  const spelling = tokens[from]?.text ?? "";
  const before = tokens[from - 1];
  const after = tokens[to];
  const beforeKind = keywords.get(before?.text ?? "")?.kind;
  if (spelling === "__packed" && (before?.text === "}" || beforeKind === "tag" && after?.text === "{")) return true;
  if (/^__s(?:fr|bit)/.test(spelling) && (after?.text === "__at" || tokens[to + 1]?.text === ";")) return false;
  if (after?.kind === "identifier") {
    const afterKind = keywords.get(after.text)?.kind;
    if (beforeKind === "tag") return tokens[to + 1]?.text === "{" || spelling === "__packed" || to > from + 1;
    return afterKind !== "punctuator" && !(after.text.startsWith("__attribute") && endsDeclarator(tokens, to));
  }
  if (after?.text === "~" || after?.text === "::") return true;
  const followsType = before?.kind === "identifier" && beforeKind !== "tag" && !BEFORE_EXPRESSION.has(before.text);
  if (after?.text === "*") {
    if (followsType || spelling.startsWith("__") && POINTER_KEYWORD.test(spelling)) return true;
    const isFunctionPointer = tokens[to + 2]?.text === ")" && tokens[to + 3]?.text === "(";
    return before?.text === "(" && (isFunctionPointer || tokens[to + 1]?.text === ")");
  }
  if (after?.text === "(") return followsType && tokens[to + 1]?.text === "*";
  return after?.text === ")" && before?.text === "*" && /^__(?:far|near|huge)$/.test(spelling);
}
function endsDeclarator(tokens, attribute) {
  return /^[;,=)]$/.test(tokens[groupEnd(tokens, attribute + 1)]?.text ?? "");
}

// engine/syntax/words.ts
var DIGRAPHS2 = new Map(Object.entries({ "<%": "{", "%>": "}", "<:": "[", ":>": "]" }));
var LONGEST_TEMPLATE_ARGUMENTS = 2e3;
var Words = class {
  tokens;
  isCxx;
  keywords;
  asides = [];
  count = 0;
  words;
  kinds;
  tokenIndices;
  partners;
  open = [];
  end;
  constructor(tokens, dialect, from = 0, to = tokens.length) {
    this.tokens = tokens;
    this.isCxx = isCxx(dialect);
    this.keywords = keywordsOf(dialect);
    this.end = to;
    const size = Math.max(0, to - from);
    this.words = new Array(size);
    this.kinds = new Array(size);
    this.tokenIndices = new Array(size);
    this.partners = new Array(size);
    for (let i = from; i < to; ) {
      const aside = this.read(i);
      if (aside) this.asides.push(aside);
      i = aside ? aside.to : i + 1;
    }
  }
  get length() {
    return this.count;
  }
  word(i) {
    return this.has(i) ? this.words[i] ?? "" : "";
  }
  kind(i) {
    return this.has(i) ? this.kinds[i] ?? "end" : "end";
  }
  tokenIndex(i) {
    return this.has(i) ? this.tokenIndices[i] ?? 0 : this.end;
  }
  /** The user's text. */
  spelling(i) {
    return this.has(i) ? this.tokens[this.tokenIndices[i] ?? 0]?.text ?? "" : "";
  }
  /** The bracket that closes the one at `i`, or -1. */
  partner(i) {
    return this.has(i) ? this.partners[i] ?? -1 : -1;
  }
  /** The index after the word at `i`, or after its group if it opens one. */
  after(i) {
    return Math.max(i, this.partner(i)) + 1;
  }
  /** The index after the `>` that could close the `<` at `open`, or -1. */
  angleEnd(open) {
    let depth = 1;
    for (let i = open + 1, steps = 0; steps < LONGEST_TEMPLATE_ARGUMENTS; i = this.after(i), steps++) {
      const word = this.word(i);
      if (word === ">" && --depth === 0) return i + 1;
      if (word === "<" && (this.kind(i - 1) === "name" || this.word(i - 1) === "template")) depth++;
      else if (word === ";" || word === ")" || word === "]" || word === "}" || word === "") break;
    }
    return -1;
  }
  /** Whether the word, or the macro that it came from, is the first on its line. `column` demands that it is flush left. */
  startsLine(i, column) {
    let token = this.tokens[this.tokenIndex(i)];
    while (token?.expansion && !column) token = token.expansion.name;
    if (!token) return true;
    let at = token.start - 1;
    while (!column && /[ \t]/.test(token.file.text[at] ?? "")) at--;
    return /[\r\n]/.test(token.file.text[at] ?? "\n");
  }
  /** Callers look past both ends freely, and reading an array out of bounds would slow every later read. */
  has(i) {
    return i >= 0 && i < this.count;
  }
  read(i) {
    const token = this.tokens[i];
    switch (token?.kind) {
      case "identifier":
        return this.readIdentifier(token.text, i);
      case "number":
        this.push("0", "literal", i);
        return void 0;
      case "string":
        this.push('""', "literal", i);
        return void 0;
      case "character":
        this.push("'x'", "literal", i);
        return void 0;
      case "pragma":
        return { from: i, to: i + 1, annotations: [] };
      default:
        return this.readPunctuator(token?.text ?? "", i);
    }
  }
  readIdentifier(text, i) {
    const keyword = this.keywords.get(text);
    if (keyword ? keyword.kind === "vendor" : isSourceAnnotation(text)) {
      const aside = wordAside(this.tokens, i);
      if (isVendorKeywordHere(this.tokens, aside, this.keywords)) return aside;
      this.push("x", "name", i);
    } else if (!keyword || !this.isKeywordHere(keyword, i)) this.push("x", "name", i);
    else if (keyword.kind === "annotation") return wordAside(this.tokens, i);
    else if (text === "_Atomic" && this.tokens[i + 1]?.text === "(") this.push(text, "typeof", i);
    else this.push(keyword.word, keyword.kind, i);
    return void 0;
  }
  isKeywordHere({ onlyBefore }, i) {
    if (!onlyBefore) return true;
    const next = this.tokens[i + 1];
    return onlyBefore === "word" ? next?.kind === "identifier" : next?.text === "(";
  }
  readPunctuator(text, i) {
    if (text === "@") return atSignAside(this.tokens, i);
    if (text === "[" && this.tokens[i + 1]?.text === "[") {
      const aside = bracketAside(this.tokens, i);
      if (aside) return aside;
    }
    if (this.isCxx && (text === ">>" || text === ">>>")) {
      for (let halves = text.length; halves > 1; halves--) this.push(">", "half-shift", i);
      this.push(">", "punctuator", i);
      return void 0;
    }
    const word = text.length === 2 ? DIGRAPHS2.get(text) ?? text : text;
    if (word === "(" || word === "[" || word === "{") this.open.push(this.length);
    else if (word === ")") this.close("(");
    else if (word === "]") this.close("[");
    else if (word === "}") {
      while (this.open.length > 0 && this.word(this.open.at(-1) ?? 0) !== "{") this.open.pop();
      this.close("{");
    }
    this.push(word, "punctuator", i);
    return void 0;
  }
  close(opener) {
    const open = this.open.at(-1);
    if (open === void 0 || this.word(open) !== opener) return;
    this.partners[open] = this.length;
    this.open.pop();
  }
  push(word, kind, tokenIndex) {
    const at = this.count++;
    this.words[at] = word;
    this.kinds[at] = kind;
    this.tokenIndices[at] = tokenIndex;
    this.partners[at] = -1;
  }
};

// engine/syntax/split.ts
function hashOf(name2) {
  let hash = 0;
  for (let i = 0; i < name2.length; i++) hash = Math.imul(hash, 31) + name2.charCodeAt(i) & 1073741823;
  return hash;
}
function stateOf(dialect, blocks, pack) {
  return { blocks, pack, key: interned(JSON.stringify([dialect.language, dialect.version, blocks, pack])) };
}
var Splitter = class {
  section;
  runs;
  words;
  blocks;
  pack;
  nextAside = 0;
  run = 0;
  runStart = 0;
  constructor(runs, dialect, entry) {
    this.runs = runs;
    this.words = new Words(runs.length === 1 ? runs[0]?.tokens ?? [] : runs.flatMap((run) => run.tokens), dialect);
    this.blocks = [...entry.blocks];
    this.pack = entry.pack;
    this.section = {
      paths: [...new Set(runs.map(({ file }) => file.path))],
      declarations: [],
      entries: [],
      hashes: [],
      namespaces: [],
      usingDirectives: [],
      entry,
      exit: entry,
      forOtherEntry: void 0,
      isCutShort: false,
      joined: void 0
    };
  }
  split(dialect) {
    const { words: words2, section } = this;
    for (let i = 0; i < words2.length; ) {
      const next = this.blockBoundary(i);
      i = next > i ? next : this.declaration(i);
    }
    this.applyPragmasBefore(words2.tokens.length);
    const exit = stateOf(dialect, this.blocks, this.pack);
    if (exit.key !== section.entry.key) section.exit = exit;
    return section;
  }
  get namespace() {
    return this.blocks.at(-1) ?? "";
  }
  /** Steps over a `;`, or the opening or closing of a block. */
  blockBoundary(at) {
    const { words: words2 } = this;
    const word = words2.word(at);
    if (word === "}") this.blocks.pop();
    if (word === "}" || word === ";") return at + 1;
    if (word === "extern" && words2.word(at + 1) === '""' && words2.word(at + 2) === "{") {
      this.blocks.push(this.namespace);
      return at + 3;
    }
    if (words2.word(word === "inline" ? at + 1 : at) !== "namespace") return at;
    const names = [];
    let namespace = this.namespace;
    let i = word === "inline" ? at + 2 : at + 1;
    for (; /^(?:x|::|inline|\()$/.test(words2.word(i)); i = words2.after(i)) {
      if (word === "inline" || words2.word(i) !== "x" || !/^(?:namespace|::)$/.test(words2.word(i - 1))) continue;
      namespace = namespace ? `${namespace}::${words2.spelling(i)}` : words2.spelling(i);
      names.push(namespace);
    }
    if (words2.word(i) !== "{") return at;
    this.section.namespaces.push(...names);
    this.blocks.push(namespace);
    return i + 1;
  }
  declaration(start) {
    const { words: words2, section } = this;
    const outline = outlineAt(words2, start);
    let from = start === 0 ? 0 : words2.tokenIndex(start - 1) + 1;
    while (words2.tokens[from]?.kind === "pragma") from++;
    this.applyPragmasBefore(from);
    const declaration2 = {
      file: this.fileAt(from),
      tokens: words2.tokens.slice(from, words2.tokenIndex(outline.end - 1) + 1),
      namespace: this.namespace,
      isFunctionDefinition: outline.isFunction,
      section,
      indexInSection: section.declarations.length,
      pack: this.pack
    };
    section.declarations.push(declaration2);
    section.isCutShort ||= !outline.isComplete && this.needsMore(start, outline);
    if (words2.word(start) === "using" && words2.word(start + 1) === "namespace") {
      section.usingDirectives.push(declaration2);
      return outline.end;
    }
    for (const { name: name2, kind } of outline.names) {
      section.entries.push({ name: name2, kind, declaration: declaration2 });
      section.hashes.push(hashOf(name2));
    }
    return outline.end;
  }
  /** False for the uses of undefined macros that often end a header. */
  needsMore(start, { end }) {
    const { words: words2 } = this;
    for (let i = start; i < end; i = words2.after(i)) {
      if (words2.word(i) !== "x" && (words2.word(i) !== "(" || words2.partner(i) < 0)) return true;
    }
    return false;
  }
  applyPragmasBefore(tokenIndex) {
    const { asides, tokens } = this.words;
    for (let aside = asides[this.nextAside]; aside && aside.from < tokenIndex; aside = asides[++this.nextAside]) {
      this.pack = packAfter(this.pack, tokens[aside.from]);
    }
  }
  fileAt(tokenIndex) {
    for (let run = this.runs[this.run]; run; run = this.runs[++this.run]) {
      if (tokenIndex < this.runStart + run.tokens.length) return run.file;
      this.runStart += run.tokens.length;
    }
    throw new RangeError(`token ${tokenIndex} lies beyond the runs`);
  }
};
var sectionsByRun = /* @__PURE__ */ new WeakMap();
function sectionOf(run, dialect, entry) {
  const latest = sectionsByRun.get(run);
  for (let known = latest; known; known = known.forOtherEntry) if (known.entry.key === entry.key) return known;
  const section = new Splitter([run], dialect, entry).split(dialect);
  section.forOtherEntry = latest;
  sectionsByRun.set(run, section);
  return section;
}
function depthChange({ text, kind }) {
  if (kind !== "punctuator") return 0;
  return text === "{" || text === "(" || text === "[" ? 1 : text === "}" || text === ")" || text === "]" ? -1 : 0;
}
function completingRun(runs, first, section) {
  const file = runs[first]?.file;
  const last = runs.findLastIndex((run) => run.file === file);
  const unfinished = section.declarations.findLast((declaration2) => sumOfDepths(declaration2.tokens) > 0);
  let depth = sumOfDepths(unfinished?.tokens ?? []);
  for (let i = first + 1; i <= last; i++) {
    const tokens = runs[i]?.tokens ?? [];
    depth += sumOfDepths(tokens);
    if (depth <= 0 && /^[;}]$/.test(tokens.findLast((token) => token.kind !== "pragma")?.text ?? "")) return i;
  }
  return last > first ? last : -1;
}
function sumOfDepths(tokens) {
  return tokens.reduce((sum, token) => sum + depthChange(token), 0);
}
function splitRuns(runs, dialect) {
  const sections = [];
  let state = stateOf(dialect, [], NO_PACKING);
  let next = 0;
  for (const [i, run] of runs.entries()) {
    if (i < next) continue;
    let section = sectionOf(run, dialect, state);
    next = section.isCutShort ? completingRun(runs, i, section) + 1 : 0;
    if (next > 0) {
      const parts = runs.slice(i, next);
      const known = section.joined?.runs;
      if (!section.joined || known?.length !== parts.length || parts.some((part, at) => part !== known[at])) {
        section.joined = { runs: parts, section: new Splitter(parts, dialect, state).split(dialect) };
      }
      section = section.joined.section;
    }
    sections.push(section);
    state = section.exit;
  }
  return sections;
}

// engine/syntax/names.ts
var RANK = {
  alias: 0,
  tag: 1,
  value: 2,
  type: 3,
  "value-template": 4,
  "class-template": 5
};
var Scope = class {
  parent;
  members;
  names;
  constructor(parent, members2) {
    this.parent = parent;
    this.members = members2;
  }
  declare(name2, kind) {
    (this.names ??= /* @__PURE__ */ new Map()).set(name2, kind);
  }
  kindOf(name2) {
    let kind = this.ownKind(name2);
    for (let scope = this.parent; scope && !kind; scope = scope.parent) kind = scope.ownKind(name2);
    return kind;
  }
  ownKind(name2) {
    return this.names?.get(name2) ?? this.members?.get(name2);
  }
};
var NameIndex = class {
  namespaces;
  dialect;
  sections;
  /** The position of each section's first entry. */
  starts = [];
  /** Both hold one more than the position of an entry, so that zero ends a chain. */
  heads;
  links;
  namespaceNames;
  classes = /* @__PURE__ */ new Map();
  found = /* @__PURE__ */ new Map();
  constructor(sections, dialect) {
    this.dialect = dialect;
    this.sections = sections;
    const namespaces = /* @__PURE__ */ new Set();
    for (const section of sections) for (const namespace of section.namespaces) namespaces.add(namespace);
    this.namespaces = namespaces;
    this.namespaceNames = new Set([...this.namespaces].flatMap((namespace) => namespace.split("::")));
    const count = sections.reduce((sum, section) => sum + section.hashes.length, 0);
    const heads = this.heads = new Int32Array(2 ** Math.ceil(Math.log2(count + 1)));
    const links = this.links = new Int32Array(count);
    let position = 0;
    for (const { hashes } of sections) {
      this.starts.push(position);
      for (let i = 0; i < hashes.length; i++) {
        const bucket = hashes[i] & heads.length - 1;
        links[position] = heads[bucket];
        heads[bucket] = ++position;
      }
    }
  }
  /** In source order. */
  entriesOf(name2) {
    const known = this.found.get(name2);
    if (known) return known;
    const entries = [];
    const hash = hashOf(name2);
    for (let link = this.heads[hash & this.heads.length - 1]; link; link = this.links[link - 1]) {
      const entry = this.entryAt(link - 1, hash);
      if (entry?.name === name2) entries.push(entry);
    }
    this.found.set(name2, entries.reverse());
    return entries;
  }
  /** The kind of a name as seen from a namespace. Names of other namespaces count last, as `using` may bring them in. */
  kindOf(name2, namespace) {
    const encloses = (home) => home === "" || home === namespace || namespace.startsWith(home) && namespace[home.length] === ":";
    return this.bestKind(name2, (home) => encloses(home) ? home.length + 1 : 0);
  }
  /** The kind of `qualifier::name`. */
  kindIn(qualifier, name2) {
    if (!this.namespaceNames.has(qualifier)) return this.membersOf(qualifier)?.get(name2);
    const isHome = (home) => home === qualifier || home.endsWith(`::${qualifier}`);
    if (!this.entriesOf(name2).some((entry) => isHome(entry.declaration.namespace))) return void 0;
    return this.bestKind(name2, (home) => Number(isHome(home)));
  }
  membersOf(className) {
    if (this.classes.has(className)) return this.classes.get(className);
    this.classes.set(className, void 0);
    for (const { kind, declaration: declaration2 } of this.entriesOf(className)) {
      if (kind !== "tag" && kind !== "class-template") continue;
      const words2 = new Words(declaration2.tokens, this.dialect);
      const head = outlineAt(words2, 0).classHead;
      if (!head) continue;
      this.classes.set(className, this.membersAt(words2, head));
      break;
    }
    return this.classes.get(className);
  }
  /** The members of a class, inherited ones too. */
  membersAt(words2, { nameEnd, body }) {
    const members2 = /* @__PURE__ */ new Map();
    for (const { names } of memberOutlines(words2, body)) {
      for (const { name: name2, kind } of names) {
        if (RANK[kind] > RANK[members2.get(name2) ?? "alias"]) members2.set(name2, kind);
      }
    }
    for (let i = nameEnd; i < body; i = words2.word(i) === "<" ? Math.max(i + 1, words2.angleEnd(i)) : i + 1) {
      if (words2.word(i) !== "x" || words2.word(i + 1) === "::") continue;
      for (const [name2, kind] of this.membersOf(words2.spelling(i)) ?? []) {
        if (!members2.has(name2)) members2.set(name2, kind);
      }
    }
    return members2;
  }
  /** Undefined if it has another hash. */
  entryAt(position, hash) {
    const section = countUpTo(this.starts, position) - 1;
    const { hashes, entries } = this.sections[section];
    const at = position - this.starts[section];
    return hashes[at] === hash ? entries[at] : void 0;
  }
  bestKind(name2, nearness) {
    let best2;
    let bestScore = -1;
    for (const { kind, declaration: declaration2 } of this.entriesOf(name2)) {
      if (kind === "alias" || kind === "tag" && !isCxx(this.dialect)) continue;
      const score = nearness(declaration2.namespace) * 8 + RANK[kind];
      if (score <= bestScore) continue;
      best2 = kind;
      bestScore = score;
    }
    return best2;
  }
};

// engine/syntax/nodes.ts
var NONE2 = [];
var Tree = class _Tree {
  declaration;
  tokens;
  nodeCount;
  symbols;
  rows;
  notes;
  /** For the tree of a fragment: the node that stands for the fragment, and its parent in the enclosing tree. */
  graft;
  parsed;
  parseFragment;
  nodes;
  asideIndex;
  allAnnotations;
  packChanges;
  constructor(declaration2, parsed, parseFragment) {
    this.declaration = declaration2;
    this.tokens = declaration2.tokens;
    this.symbols = parsed.symbols;
    this.rows = parsed.rows;
    this.notes = parsed.notes;
    this.parsed = parsed;
    this.parseFragment = parseFragment;
    this.nodeCount = parsed.rows.length / COLUMNS;
    this.nodes = new Array(this.nodeCount);
  }
  get root() {
    return this.node(0);
  }
  get functionCount() {
    return this.notes.functionCount;
  }
  get unparsed() {
    return this.notes.unparsed;
  }
  get annotations() {
    if (this.notes.asides.length === 0) return NONE2;
    return this.allAnnotations ??= [...this.asides.annotations.values()].flat();
  }
  matches() {
    if (!this.notes.isChecked) return NONE2;
    const { matcher, fullMatches } = this.parsed;
    const found = matcher.match(this.rows).concat(fullMatches ?? NONE2);
    const matches = [];
    for (const flat of found.sort((a, b) => a.reach - b.reach)) {
      const captures = new CapturedNodes(this, flat);
      if (flat.pattern.tests.length === 0 || captures.passTests())
        matches.push({ query: flat.pattern.query, captures });
    }
    return matches;
  }
  packAt(tokenIndex) {
    if (!this.packChanges) {
      let state = this.declaration.pack;
      this.packChanges = [];
      for (const [at, token] of this.tokens.entries()) {
        if (token.kind === "pragma") this.packChanges.push({ at, state: state = packAfter(state, token) });
      }
    }
    return (this.packChanges.findLast(({ at }) => at < tokenIndex)?.state ?? this.declaration.pack).value;
  }
  node(index) {
    return this.nodes[index] ??= new Node(this, index);
  }
  cell(index, column) {
    return this.rows[index * COLUMNS + column] ?? -1;
  }
  /** The annotations in the asides that touch a gap between tokens, going one way from it. */
  annotationsBeside(gap, side) {
    if (this.notes.asides.length === 0) return NONE2;
    const { byStart, byEnd, annotations } = this.asides;
    const found = [];
    if (side === "after") for (let aside = byStart.get(gap); aside; aside = byStart.get(aside.to)) found.push(aside);
    else for (let aside = byEnd.get(gap); aside; aside = byEnd.get(aside.from)) found.unshift(aside);
    return found.length === 0 ? NONE2 : found.flatMap((aside) => annotations.get(aside) ?? []);
  }
  /** The text of a range of tokens, without annotations. */
  textOf(first, last) {
    let text = this.tokens[first]?.text ?? "";
    let previous = this.tokens[first];
    for (let i = first + 1; i <= last; i++) {
      const aside = this.notes.asides.length > 0 ? this.asides.byStart.get(i) : void 0;
      const token = this.tokens[i];
      if (aside) i = aside.to - 1;
      if (aside || !token) continue;
      const wouldJoin = previous?.kind !== "punctuator" && token.kind !== "punctuator";
      text += token.spaceBefore || wouldJoin ? ` ${token.text}` : token.text;
      previous = token;
    }
    return text;
  }
  fragment(range) {
    let parsed;
    return {
      tokens: this.tokens.slice(range.from, range.to),
      parse: (anchor) => (parsed ??= { node: this.graftFragment(range, anchor) }).node
    };
  }
  graftFragment(range, anchor) {
    const parsed = this.parseFragment(range, this.notes);
    if (!parsed) return void 0;
    const tree = new _Tree(this.declaration, parsed, this.parseFragment);
    const value = tree.root.children[0]?.child("declarator")?.child("value");
    const node = parsed.notes.isType ? value?.child("type") : value;
    if (node) tree.graft = { index: node.index, anchor };
    return node;
  }
  get asides() {
    const { asides } = this.notes;
    return this.asideIndex ??= {
      byStart: new Map(asides.map((aside) => [aside.from, aside])),
      byEnd: new Map(asides.map((aside) => [aside.to, aside])),
      annotations: new Map(
        asides.map((aside) => [
          aside,
          aside.annotations.map((raw) => ({ ...raw, operands: raw.operands.map((range) => this.fragment(range)) }))
        ])
      )
    };
  }
};
var CapturedNodes = class {
  constructor(tree, match) {
    this.tree = tree;
    this.match = match;
  }
  tree;
  match;
  get names() {
    return this.match.names;
  }
  get(name2) {
    const { names, nodes } = this.match;
    for (let i = 0; i < names.length; i++) if (names[i] === name2) return this.tree.node(nodes[i] ?? 0);
    return void 0;
  }
  passTests() {
    const { pattern, names, nodes } = this.match;
    const textsOf = (capture2) => nodes.filter((_, i) => names[i] === capture2).map((node) => this.tree.node(node).text);
    return pattern.tests.every((test) => test(textsOf));
  }
};
var Node = class {
  tree;
  index;
  type;
  answers;
  end;
  namedChildren;
  fragments;
  constructor(tree, index) {
    const { rows } = tree;
    this.tree = tree;
    this.index = index;
    this.type = tree.symbols.types[rows[index * COLUMNS + TYPE]] ?? "";
    this.end = rows[index * COLUMNS + END];
  }
  get parent() {
    const { tree, index } = this;
    if (tree.graft?.index === index) return tree.graft.anchor;
    return index === 0 ? void 0 : tree.node(tree.cell(index, PARENT));
  }
  get field() {
    return this.tree.graft?.index === this.index ? void 0 : this.fieldOf(this.index);
  }
  get children() {
    if (this.namedChildren) return this.namedChildren;
    const { tree, end } = this;
    if (end === this.index + 1) return NONE2;
    const children = [];
    for (let i = this.index + 1; i < end; i = tree.cell(i, END)) {
      if (tree.symbols.isNamed[tree.cell(i, TYPE)]) children.push(tree.node(i));
    }
    return this.namedChildren = children.slice();
  }
  get first() {
    return Math.max(0, this.tree.cell(this.index, FIRST));
  }
  get last() {
    const { tree } = this;
    const token = tree.cell(this.index, LAST);
    if (token < 0) return tree.tokens.length - 1;
    return tree.notes.folds.size === 0 ? token : tree.notes.folds.get(token)?.last ?? token;
  }
  get text() {
    const { first } = this;
    return this.tree.textOf(first, this.fold?.hasKeyword ? first : this.last);
  }
  get operands() {
    return this.fragments ??= this.fold?.operands?.map((range) => this.tree.fragment(range));
  }
  get leading() {
    return this.tree.annotationsBeside(this.first, "before");
  }
  get trailing() {
    return this.tree.annotationsBeside(this.last + 1, "after");
  }
  child(field) {
    const index = this.indexIn(field);
    return index < 0 ? void 0 : this.tree.node(index);
  }
  typeIn(field) {
    const index = this.indexIn(field);
    return index < 0 ? void 0 : this.tree.symbols.types[this.tree.cell(index, TYPE)];
  }
  childrenIn(field) {
    const { tree, end } = this;
    const children = [];
    for (let i = this.index + 1; i < end; i = tree.cell(i, END)) {
      if (this.fieldOf(i) === field) children.push(tree.node(i));
    }
    return children;
  }
  descendants(type) {
    const { tree, end } = this;
    const { types } = tree.symbols;
    const found = [];
    for (let i = this.index + 1; i < end; i++) if (types[tree.cell(i, TYPE)] === type) found.push(tree.node(i));
    return found;
  }
  contains(other) {
    if (other.tree === this.tree) return other.index >= this.index && other.index < this.end;
    const anchor = other.tree instanceof Tree ? other.tree.graft?.anchor : void 0;
    return anchor !== void 0 && this.contains(anchor);
  }
  indexIn(field) {
    const { rows, symbols } = this.tree;
    for (let i = this.index + 1; i < this.end; i = rows[i * COLUMNS + END]) {
      if (symbols.fields[rows[i * COLUMNS + FIELD]] === field) return i;
    }
    return -1;
  }
  get fold() {
    const { folds } = this.tree.notes;
    return folds.size > 0 && this.index > 0 && this.end === this.index + 1 ? folds.get(this.first) : void 0;
  }
  fieldOf(index) {
    return this.tree.symbols.fields[this.tree.cell(index, FIELD)];
  }
};

// engine/syntax/respell/lookahead.ts
var AFTER_TEMPLATE_ID = /* @__PURE__ */ new Set(["(", "{", ")", ",", ";", ">", "...", "]", "}", "?", ":", "&&", "||", "==", "!="]);
var NOT_IN_TEMPLATE_ARGUMENTS = /* @__PURE__ */ new Set(["||", "?", "=", "<=", ">=", "->", ".", "++", "--", ":"]);
var CASTS = /^(?:static|reinterpret|const|dynamic)_cast$/;
function isSpecifier(kind) {
  return kind === "qualifier" || kind === "storage" || isTypeKeyword(kind);
}
function isTypeKeyword(kind) {
  return kind === "primitive" || kind === "sized" || kind === "tag" || kind === "typeof";
}
function isPointerOperator(w, word) {
  return word === "*" || w.isCxx && (word === "&" || word === "&&");
}
function startsName(w, at) {
  const word = w.words.word(at);
  return word === "x" || word === "::" && w.words.word(at + 1) === "x";
}
function kindOfName(w, last, qualifier) {
  const { words: words2, surroundings } = w;
  if (qualifier >= 0) return surroundings.index.kindIn(words2.spelling(qualifier), words2.spelling(last));
  return words2.word(last - 1) === "::" ? surroundings.index.kindOf(words2.spelling(last), "") : w.kindOf(last);
}
function isTypeName(w, { last, qualifier }) {
  if (w.words.kind(last) === "typeof") return "yes";
  const kind = kindOfName(w, last, qualifier);
  if (kind === void 0 || kind === "alias")
    return looksLikeType(w.words.spelling(last), qualifier >= 0) ? "yes" : "unsure";
  return kind === "value" || kind === "value-template" ? "no" : "yes";
}
function templateArgumentsEnd(w, name2, qualifier, expectsType) {
  const { words: words2 } = w;
  const open = name2 + 1;
  const end = w.isCxx && words2.word(open) === "<" ? words2.angleEnd(open) : -1;
  if (end < 0) return -1;
  const before = words2.word(name2 - 1);
  if (before === "template" || end === open + 2 || CASTS.test(words2.spelling(name2))) return end;
  if (isSpecifier(words2.kind(open + 1)) && words2.word(open + 2) !== "(") return end;
  const kind = before === "." || before === "->" ? void 0 : kindOfName(w, name2, qualifier);
  if (kind === "value") return words2.word(end) === "::" && words2.word(open + 2) === ">" ? end : -1;
  if (kind !== void 0 && kind !== "alias" || words2.word(end) === "::") return end;
  let hasComma = false;
  for (let i = open + 1; i < end; i = words2.after(i)) {
    const word = words2.word(i);
    const isConjunction = word === "&&" && !/^(?:[>,]|\.\.\.)$/.test(words2.word(i + 1));
    if (isConjunction || NOT_IN_TEMPLATE_ARGUMENTS.has(word)) {
      return expectsType && /enable_if|conditional|constant/.test(words2.spelling(name2)) ? end : -1;
    }
    hasComma ||= word === ",";
  }
  if (words2.kind(end - 1) === "half-shift" && !expectsType)
    return AFTER_TEMPLATE_ID.has(words2.word(end + 1)) ? end : -1;
  return expectsType || AFTER_TEMPLATE_ID.has(words2.word(end)) || !hasComma && words2.kind(end) !== "literal" ? end : -1;
}
function nameAt(w, at) {
  const { words: words2 } = w;
  let last = words2.word(at) === "::" ? at + 1 : at;
  let qualifier = -1;
  for (; ; ) {
    const end = words2.kind(last) === "typeof" ? words2.after(last + 1) : Math.max(last + 1, templateArgumentsEnd(w, last, qualifier, true));
    const next = words2.word(end + 1) === "template" ? end + 2 : end + 1;
    if (!w.isCxx || words2.word(end) !== "::" || words2.word(next) !== "x") return { end, last, qualifier };
    qualifier = last;
    last = next;
  }
}
function memberPointerStar(w, at) {
  if (!w.isCxx || !startsName(w, at)) return -1;
  const { end } = nameAt(w, at);
  return w.words.word(end) === "::" && w.words.word(end + 1) === "*" ? end + 1 : -1;
}
function pointerOperatorsEnd(w, at) {
  const { words: words2 } = w;
  for (let i = at; ; i++) {
    i = Math.max(i, memberPointerStar(w, i));
    if (!isPointerOperator(w, words2.word(i)) && words2.kind(i) !== "qualifier") return i;
  }
}
function isAbstractGroup(w, open) {
  const { words: words2 } = w;
  for (let group = open; words2.word(group) === "("; ) {
    const start = words2.word(group + 1) === "x" && words2.word(group + 2) === "*" ? group + 2 : group + 1;
    group = pointerOperatorsEnd(w, start);
    if (group === start)
      return group > open + 1 && (words2.word(group) === ")" || isSpecifier(words2.kind(group))) && /^[([]$/.test(words2.word(words2.after(open)));
    if (words2.word(group) === ")" || words2.word(group) === "[")
      return start === open + 1 || words2.word(words2.after(open)) === "(";
  }
  return false;
}
function endsType(word, inTemplate) {
  return word === ")" || word === "," || word === "" || inTemplate && (word === ">" || word === "...");
}
function isType(w, at, inTemplate = false) {
  const { words: words2 } = w;
  const kind = words2.kind(at);
  if (kind === "qualifier" || kind === "tag" || !w.isCxx && isTypeKeyword(kind)) return "yes";
  const start = words2.word(at) === "typename" ? at + 1 : at;
  let name2;
  let i = start;
  if (startsName(w, start) || kind === "typeof") i = (name2 = nameAt(w, start)).end;
  else if (isTypeKeyword(kind) || words2.word(at) === "auto") i++;
  else return "no";
  if (isSpecifier(words2.kind(i))) return "yes";
  if (words2.word(i) === "x" && words2.word(i + 1) === ")") return "yes";
  const pointers = words2.word(i) === "x" && words2.word(i + 1) === "*" ? i + 1 : i;
  i = pointerOperatorsEnd(w, pointers);
  const hasPointer = i > pointers;
  if (endsType(words2.word(i), inTemplate) && hasPointer) return "yes";
  if (words2.word(i) === "(" && isAbstractGroup(w, i)) return "yes";
  const isFunction = words2.word(i) === "(";
  if (isFunction) {
    if (w.isCxx && (!inTemplate || startsParameters(w, i) === "no")) return "no";
    i = pointerOperatorsEnd(w, words2.after(i));
    if (words2.word(i) === "noexcept") i++;
  }
  for (; words2.word(i) === "["; i = words2.after(i)) if (words2.word(i + 1) === "]" && !isFunction) return "yes";
  if (!endsType(words2.word(i), inTemplate)) return !name2 && words2.word(i) === "x" ? "yes" : "no";
  const verdict = name2 && start === at ? isTypeName(w, name2) : "yes";
  return verdict === "unsure" && i !== name2?.end && !inTemplate ? "no" : verdict;
}
function startsParameters(w, open) {
  const { words: words2 } = w;
  let verdict = "yes";
  for (let at = open + 1; at < words2.partner(open); ) {
    const first = words2.word(at);
    const kind = words2.kind(at);
    if (first === "..." || first === "auto" || first === "this")
      return first === "this" && words2.word(at + 1) !== "x" ? "no" : "yes";
    const start = first === "typename" ? at + 1 : at;
    const name2 = startsName(w, start) || kind === "typeof" ? nameAt(w, start) : void 0;
    if (kind === "qualifier" || kind === "storage" || kind === "tag") return "yes";
    if (!name2 && !isSpecifier(kind)) return "no";
    const end = name2?.end ?? at + 1;
    if (words2.word(end) === "x" || isSpecifier(words2.kind(end))) return "yes";
    const isNamedType = name2 && start === at ? isTypeName(w, name2) : "yes";
    let next = pointerOperatorsEnd(w, end);
    if (words2.word(next) === "(") {
      const isDeclarator = pointerOperatorsEnd(w, next + 1) > next + 1 && /^[([]$/.test(words2.word(words2.after(next)));
      return isDeclarator && isNamedType !== "no" ? "yes" : "no";
    }
    if (next > end && /^(?:[,)=]|\.\.\.)$/.test(words2.word(next))) return "yes";
    if (words2.word(next) === "x") next++;
    if (!/^(?:[,)=[]|\.\.\.)$/.test(words2.word(next))) return "no";
    if (isNamedType !== "unsure") return isNamedType;
    verdict = "unsure";
    while (next < words2.partner(open) && words2.word(next) !== ",") next = words2.after(next);
    at = next + 1;
  }
  return verdict;
}
function declaresGroup(w, open, isTypeBefore) {
  const { words: words2 } = w;
  if (isTypeBefore === "no") return false;
  if (isTypeBefore === "yes" && !w.isCxx && w.kindOf(open - 1) === "type") return true;
  const inner = pointerOperatorsEnd(w, open + 1);
  const after = words2.word(words2.after(open));
  if (words2.word(inner) !== "x") return false;
  if (inner > open + 1 && (after === "(" || after === "["))
    return isTypeBefore === "yes" || words2.word(inner + 1) === ")";
  return isTypeBefore === "yes" && words2.word(inner + 1) === ")" && /^[=;[,]$/.test(after);
}
function startsDeclaration(w, at) {
  const { words: words2 } = w;
  const word = words2.word(at);
  const kind = words2.kind(at);
  if (word === "auto" || word === "__auto_type") return true;
  if (isSpecifier(kind) && kind !== "typeof") {
    if (!w.isCxx || kind !== "primitive" && kind !== "sized") return true;
    return words2.word(at + 1) === "(" ? declaresGroup(w, at + 1, "yes") : words2.word(at + 1) !== "{";
  }
  const start = word === "typename" ? at + 1 : at;
  if (!startsName(w, start) && kind !== "typeof") return false;
  const name2 = nameAt(w, start);
  const next = words2.word(name2.end);
  if (next === "x" || next === "auto" || isSpecifier(words2.kind(name2.end))) return true;
  if (next !== "(" && !isPointerOperator(w, next)) return false;
  if (kind === "typeof" && !w.isCxx) return true;
  const verdict = start > at ? "yes" : isTypeName(w, name2);
  if (next === "(") return declaresGroup(w, name2.end, verdict) || verdict === "unsure" && isTypeMacro(w, at);
  if (verdict !== "unsure") return verdict === "yes";
  const declarator2 = pointerOperatorsEnd(w, name2.end);
  if (words2.word(declarator2) === "(") return declaresGroup(w, declarator2, verdict);
  const follower = words2.word(declarator2 + 1);
  return words2.word(declarator2) === "x" && (next === "*" ? /^[;=,[:({x]$/ : /^[=:{]$/).test(follower);
}
function isTypeMacro(w, at) {
  const { words: words2 } = w;
  const end = words2.after(at + 1);
  const declarator2 = pointerOperatorsEnd(w, end);
  if (words2.word(declarator2) !== "x" || !/^[;=,]$/.test(words2.word(declarator2 + 1))) return false;
  return looksLikeMacro(words2.spelling(at)) && !words2.startsLine(end);
}

// engine/syntax/respell/qualified-names.ts
function qualifiedName(w, expectsType) {
  if (w.isCxx) w.takeIf("::");
  let qualifier = -1;
  for (; ; ) {
    const last = w.at;
    if (w.kind === "typeof") w.foldKeyword(w.groupEnd(last + 1), [w.range(last + 2, w.groupEnd(last + 1) - 1)]);
    else w.expect("x");
    if (!w.isCxx) return last;
    if (w.word === "<" && templateArgumentsEnd(w, last, qualifier, expectsType) >= 0) templateArguments(w);
    const hasKeyword = w.peek(1) === "template";
    if (w.word !== "::" || w.peek(hasKeyword ? 2 : 1) !== "x") return last;
    w.take();
    if (hasKeyword) w.at++;
    qualifier = last;
  }
}
function templateArguments(w) {
  const end = w.words.angleEnd(w.at);
  w.enter();
  w.expect("<");
  const isRead = w.attempt(() => {
    if (w.word !== ">" && isType(w, w.at, true) === "no") w.guide("int", ",");
    while (w.word !== ">") {
      templateArgument(w);
      if (!w.takeIf(",")) break;
    }
    return w.word === ">";
  });
  if (!isRead && end < 0) w.fail();
  if (!isRead) w.fold(end - 1, []);
  w.expect(">");
  w.leave();
}
function templateArgument(w) {
  if (isType(w, w.at, true) !== "no") {
    typeDescriptor(w);
    w.takeIf("...");
    return;
  }
  const position = w.pieceCount;
  const isSingleLiteral = w.kind === "literal" && (w.peek(1) === "," || w.peek(1) === ">");
  expression(w, "template-argument");
  if (!isSingleLiteral) w.parenthesize(position);
}
function isConversion(w, at) {
  const next = w.words.word(at + 1);
  const kind = w.words.kind(at + 1);
  if (w.words.word(at) !== "operator") return false;
  return startsName(w, at + 1) || !(/^(?:punctuator|half-shift|literal)$/.test(kind) || /^(?:new|delete|co_await)$/.test(next));
}
function operatorName(w) {
  const end = operatorEnd(w.words, w.at);
  w.take();
  const isPlain = end === w.at + 1 && w.kind === "punctuator";
  if (isPlain) w.take();
  else
    w.fold(
      end,
      void 0,
      w.word === "(" ? "()" : w.word === "[" ? "[]" : /^(?:new|delete)$/.test(w.word) ? w.word : ">>"
    );
}
function usedName(w) {
  if (w.word === "typename" || w.word === "template") w.at++;
  if (startsName(w, w.at) || w.kind === "typeof") {
    qualifiedName(w, false);
    if (w.word !== "::") return;
  }
  w.takeIf("::");
  if (w.word === "template") w.at++;
  if (w.word === "operator") w.fold(operatorEnd(w.words, w.at));
  else if (w.word === "~" && w.peek(1) === "x") w.fold(Math.max(w.at + 2, templateArgumentsEnd(w, w.at + 1, -1, true)));
  else w.fail();
}

// engine/syntax/respell/tags.ts
function tagSpecifier(w, found) {
  const head = tagHead(w.words, w.at);
  const isEnum = w.peek(0) === "enum";
  const isDefinition = head.body >= 0 && w.words.word(w.at - 1) !== "->";
  w.take();
  const isScoped = isEnum && w.kind === "tag";
  if (isScoped) w.take();
  while (isDefinition && w.word === "x" && w.at < head.nameEnd && !holdsName(w, head)) w.dropName(true);
  const isNamed = startsName(w, w.at);
  const name2 = isNamed ? qualifiedName(w, true) : -1;
  if (w.isCxx && (isDefinition || w.word === ";") && !found.isFriend) w.declare(name2, "tag");
  if (isDefinition && w.word === "x") w.take("final");
  if (isEnum && w.word === ":" && (isDefinition || w.words.kind(w.at + 1) !== "literal" && endsStatement(w))) {
    if (!isNamed) w.guide("x");
    underlyingType(w);
  }
  if (!isDefinition) {
    if (!isNamed) w.fail();
  } else if (isEnum) enumerators(w, isScoped);
  else {
    if (w.word === ":") baseClasses(w);
    members(w, head);
  }
}
function holdsName(w, { name: name2 }) {
  return name2 >= w.at && name2 < nameAt(w, w.at).end;
}
function endsStatement(w) {
  let i = w.at + 1;
  while (/^(?:name|sized|primitive)$/.test(w.words.kind(i)) || w.words.word(i) === "::") i++;
  return w.words.word(i) === ";";
}
function underlyingType(w) {
  w.take();
  if (!w.isCxx) {
    const end = w.endOf(() => specifiers(w, "type"));
    w.fold(end, [w.range(w.at, end)], "int");
    return;
  }
  if (w.word === "typename") w.at++;
  if (startsName(w, w.at) || w.kind === "typeof") {
    const { end, last } = nameAt(w, w.at);
    if (end === w.at + 1 || end === last + 1) qualifiedName(w, true);
    else w.fold(end, [w.range(w.at, end)]);
  } else specifiers(w, "type");
}
function enumerators(w, isScoped) {
  const outer = isScoped ? w.openScope() : w.scope;
  w.expect("{");
  while (w.word !== "}") {
    if (w.word !== "x" || w.peek(1) === "(") w.fail();
    w.declare(w.at, "value");
    w.take();
    while (w.word === "x") w.dropName(true);
    if (w.takeIf("=")) expression(w, "element");
    if (!w.takeIf(",")) break;
  }
  w.expect("}");
  w.scope = outer;
}
function baseClasses(w) {
  do {
    w.take();
    while (/^(?:public|private|protected|virtual)$/.test(w.word)) w.take();
    qualifiedName(w, true);
    w.takeIf("...");
  } while (w.word === ",");
}
function members(w, head) {
  const outer = w.scope;
  const close = w.groupEnd(w.at) - 1;
  if (w.isCxx) w.scope = new Scope(outer, w.surroundings.index.membersAt(w.words, head));
  w.enter();
  w.expect("{");
  while (w.at < close) {
    const labelEnd = w.isCxx ? accessLabelEnd(w.words, w.at) : w.at;
    if (w.word === ";") w.at++;
    else if (labelEnd === w.at) declarationOrNothing(w, "member");
    else {
      w.take(w.word === "x" ? "public" : w.word);
      w.at = labelEnd - 1;
      w.take();
    }
  }
  w.expect("}");
  w.leave();
  w.scope = outer;
}

// engine/syntax/respell/specifiers.ts
var AFTER_PARAMETERS = /^(?:override|final|requires)$/;
function modifiersEnd(w, at) {
  let i = at;
  while (w.words.kind(i) === "qualifier" || w.words.kind(i) === "storage") i++;
  return i;
}
function hasKeywordAhead(w, keyword) {
  for (let i = w.at; isSpecifier(w.words.kind(i)) || w.words.word(i) === "x"; i++) {
    if (w.words.word(i) === keyword) return true;
  }
  return false;
}
function arithmeticType(w, isTypedef) {
  const { words: words2 } = w;
  let hasBase = false;
  for (; ; ) {
    if (w.kind === "typeof") {
      w.foldKeyword(w.groupEnd(w.at + 1), w.operandsOf(w.at + 1));
      return;
    }
    hasBase ||= w.kind === "primitive";
    w.take();
    const next = modifiersEnd(w, w.at);
    const isRedefined = isTypedef && words2.word(next + 1) === ";" && words2.spelling(next) !== words2.word(next);
    const isBase = !hasBase && (words2.kind(next) === "primitive" && !isRedefined || /Int$/.test(words2.word(next)));
    if (words2.kind(next) !== "sized" && !isBase) break;
    while (w.at < next) w.annotateKeyword();
  }
  if (!hasBase) w.guide("int");
}
function typeFollows(w, at, place) {
  const { words: words2 } = w;
  const i = modifiersEnd(w, at);
  if (isTypeKeyword(words2.kind(i)) || /^(?:auto|typename|~)$/.test(words2.word(i))) return true;
  if (!startsName(w, i) || memberPointerStar(w, i) >= 0) return false;
  const name2 = nameAt(w, i);
  const next = words2.word(name2.end);
  if (isPointerOperator(w, next) || isSpecifier(words2.kind(name2.end)) || next === "operator") return true;
  if (next === "(") {
    const isConstructor = name2.qualifier >= 0 && words2.spelling(name2.qualifier) === words2.spelling(name2.last);
    const isMacro = looksLikeMacro(words2.spelling(i)) && isSpecifier(words2.kind(words2.after(name2.end)));
    return isConstructor || isMacro || place === "member" && w.isCxx && isTypeName(w, name2) === "yes";
  }
  if ((place === "type" || place === "parameter") && next !== "x" && isTypeName(w, name2) === "yes") return true;
  if (next !== "x") return next === "::" && words2.word(name2.end + 1) === "~";
  return isTypeName(w, name2) === "yes" || looksLikeMacro(words2.spelling(i)) || !looksLikeMacro(words2.spelling(name2.end));
}
function groupIsDeclarator(w, open, isType2) {
  const { words: words2 } = w;
  const after = words2.word(words2.after(open));
  const isPointer = isPointerOperator(w, words2.word(open + 1)) || memberPointerStar(w, open + 1) >= 0;
  return after === "(" || after === "[" || isPointer && (isType2 || after !== ";") || isType2 && !w.isCxx;
}
function leadingName(w, found, place) {
  const { words: words2 } = w;
  const name2 = nameAt(w, w.at);
  const next = words2.word(name2.end);
  const isPlain = name2.end === w.at + 1;
  const needsType = place === "parameter" || place === "type" || found.isTypedef;
  if (next === "::" && !needsType) return false;
  if (next === "auto" && w.isCxx) {
    w.annotate(name2.end, "constraint");
    return true;
  }
  if (next === "(") {
    const verdict = isTypeName(w, name2);
    const after = words2.after(name2.end);
    const isWholeDeclaration = place === "block" && words2.word(after) === ";" && looksLikeMacro(w.spelling);
    if (isPlain && verdict !== "yes" && (isWholeDeclaration || isMacroCall(w, name2.end))) {
      if (typeFollows(w, after, place)) w.dropName(true);
      else {
        w.fold(after, []);
        found.hasType = true;
      }
      return true;
    }
    if (!needsType && place !== "block" && !groupIsDeclarator(w, name2.end, verdict === "yes")) return false;
    if (place === "block" && verdict !== "yes" && !groupIsDeclarator(w, name2.end, false)) return false;
  } else if (isPlain && next !== "*" && typeFollows(w, name2.end, place) && isTypeName(w, name2) !== "yes" && !isTypeBeforeMacro(w)) {
    w.dropName(false);
    return true;
  } else if (!w.isCxx && /^[;,=[:]$/.test(next) && !needsType && isTypeName(w, name2) !== "yes") {
    if (found.hasModifier || place === "file") return false;
  }
  if (next !== "x" && !found.hasModifier) w.guide("restrict");
  if (!w.isCxx && w.spelling === "bool" && !w.kindOf(w.at)) w.take("bool");
  else qualifiedName(w, true);
  found.hasType = true;
  return true;
}
function isTypeBeforeMacro(w) {
  const next = w.at + 1;
  const isNextMacro = w.peek(1) === "x" && looksLikeMacro(w.words.spelling(next)) && isTypeName(w, nameAt(w, next)) !== "yes";
  return isNextMacro && !looksLikeMacro(w.spelling) && (w.peek(2) === "x" || w.peek(2) === "*");
}
function isMacroCall(w, open) {
  const { words: words2 } = w;
  const after = words2.after(open);
  const word = words2.word(after);
  if (oldStyleBody(words2, open) >= 0 || AFTER_PARAMETERS.test(words2.spelling(after))) return false;
  if (w.isCxx && !looksLikeMacro(words2.spelling(open - 1)) && startsParameters(w, open) !== "no") return false;
  if (words2.kind(after) === "qualifier") return typeFollows(w, after, "file");
  return word === "x" || word === "*" || word === "~" || word === "auto" || isSpecifier(words2.kind(after));
}
function storageClass(w, found, place) {
  const { word } = w;
  if (word === "auto" && !found.hasType && !typeFollows(w, w.at + 1, place) && w.words.word(w.at + 2) !== ";") {
    const isTypeNext = w.peek(1) === "x" && isTypeName(w, nameAt(w, w.at + 1)) === "yes";
    if (!isTypeNext) {
      inferredType(w, found);
      return;
    }
  }
  if (word === "typedef" || word === "friend" || found.isTypedef || place === "type") w.annotateKeyword();
  else {
    w.take();
    found.hasModifier = true;
  }
  if (word === "extern" && w.word === '""') w.annotate(w.at + 1, "linkage");
  if (word === "explicit" && w.word === "(") w.annotate(w.groupEnd(w.at), "explicit", w.operandsOf(w.at));
}
function inferredType(w, found) {
  w.guide("restrict");
  w.take("x");
  found.hasType = true;
}
function leadingKeyword(w, keyword) {
  if (!hasKeywordAhead(w, keyword)) return false;
  while (w.word === "x" && w.peek(1) === keyword && isTypeName(w, nameAt(w, w.at)) !== "yes") w.dropName(false);
  if (!w.takeIf(keyword)) w.guide(keyword);
  return true;
}
function specifiers(w, place) {
  const found = {
    hasType: false,
    hasModifier: false,
    isTypedef: place !== "parameter" && place !== "type" && leadingKeyword(w, "typedef"),
    isFriend: place === "member" && w.isCxx && leadingKeyword(w, "friend")
  };
  for (; ; ) {
    const { kind, word } = w;
    if (kind === "qualifier") {
      w.take();
      found.hasModifier = true;
    } else if (kind === "storage") storageClass(w, found, place);
    else if (found.hasType) {
      if (word !== "x" || !isSpecifier(w.words.kind(w.at + 1))) return found;
      w.dropName(false);
    } else if (word === "typename") w.at++;
    else if (word === "__auto_type") inferredType(w, found);
    else if (startsName(w, w.at)) {
      if (!leadingName(w, found, place)) return found;
    } else if (word === "auto" || isTypeKeyword(kind)) {
      found.hasType = true;
      if (word === "auto") w.take();
      else if (kind === "tag") tagSpecifier(w, found);
      else if (kind !== "typeof") arithmeticType(w, found.isTypedef);
      else {
        w.guide("restrict");
        qualifiedName(w, true);
      }
    } else return found;
  }
}

// engine/syntax/respell/statements.ts
var STARTS_STATEMENT = /^(?:if|for|while|do|switch|return|break|continue|goto|case|default|try|using|[{}])$/;
function block(w) {
  const outer = w.openScope();
  const position = w.pieceCount;
  w.expect("{");
  if (w.isCxx) w.guide(";");
  while (w.word !== "}") statement(w, true);
  w.take();
  w.cut("block", position);
  w.scope = outer;
}
function isDeclaration(w) {
  const { word } = w;
  return word === "using" || word === "namespace" || !isAsm(w, w.at) && !isBareMacro(w) && startsDeclaration(w, w.at);
}
function isBareMacro(w) {
  if (w.word !== "x") return false;
  const next = w.peek(1);
  if (next === "x") {
    if (w.peek(2) === "." || w.peek(2) === "->") return true;
    return looksLikeMacro(w.spelling) && !w.kindOf(w.at) && isValueOnNewLine(w, w.at + 1);
  }
  if (next === "{" && w.isCxx) return !w.kindOf(w.at) && !/^[;.,]$/.test(w.words.word(w.words.after(w.at + 1)));
  return STARTS_STATEMENT.test(next);
}
function isValueOnNewLine(w, at) {
  return w.words.startsLine(at) && (w.kindOf(at) === "value" || w.words.word(at + 1) === "(");
}
function labels(w) {
  const start = w.at;
  for (; ; ) {
    if (w.takeIf("case")) {
      expression(w, "width");
      if (w.word === "...") {
        const from = ++w.at;
        const end = w.endOf(() => expression(w, "width"));
        w.at--;
        w.annotate(end, "case-range", [w.range(from, end)]);
      }
    } else if ((w.word === "x" || w.word === "default") && w.peek(1) === ":") w.take();
    else return w.at > start;
    w.expect(":");
  }
}
function statement(w, inBlock = false) {
  w.enter();
  const position = w.pieceCount;
  const hasCase = !inBlock && (w.word === "case" || w.word === "default");
  const hasLabel = labels(w);
  const afterLabels = w.pieceCount;
  if (hasLabel && w.word === "}") w.guide(";");
  else if (w.word === "static_assert" || w.word === "__label__") {
    while (w.peek(0) !== ";") w.at = w.peek(0) === "" ? w.fail() : w.words.after(w.at);
    w.take();
  } else if (isDeclaration(w)) {
    if (hasLabel) w.guide(";");
    const start = w.pieceCount;
    if (declaration(w, "block")) w.cut("statement", start);
    if (!inBlock && !hasCase) enclose(w, position);
  } else {
    if (!keywordStatement(w)) expressionStatement(w);
    w.cut("statement", afterLabels);
  }
  if (hasCase) enclose(w, position);
  w.leave();
}
function enclose(w, position) {
  w.wrapper("{", position);
  w.guide("}");
}
function keywordStatement(w) {
  switch (w.word) {
    case "{":
      block(w);
      return true;
    case "if":
      ifStatement(w);
      return true;
    case "while":
    case "switch":
    case "for":
      loopOrSwitch(w);
      return true;
    case "try":
    case "__try":
      tryStatement(w);
      return true;
    case "do":
      w.take();
      statement(w);
      w.expect("while");
      parenthesized(w);
      break;
    case "return":
    case "co_return":
    case "co_yield":
    case "throw":
      jumpWithValue(w);
      break;
    case "goto":
      w.take();
      if (w.peek(0) === "*") {
        const from = w.at + 1;
        const end = w.endOf(() => expression(w, "full"));
        w.foldKeyword(end, [w.range(from, end)]);
      } else w.expect("x");
      break;
    case "break":
    case "continue":
    case "__leave":
      w.take();
      break;
    case ";":
      break;
    default:
      return asmStatement(w);
  }
  w.expect(";");
  return true;
}
function jumpWithValue(w) {
  const isReturn = w.word === "return";
  w.take();
  if (w.word === "{" && isReturn) initializer(w);
  else if (w.word === "{") w.fold(w.groupEnd(w.at), []);
  else if (w.word !== ";") expression(w, "full");
}
function parenthesized(w) {
  w.expect("(");
  expression(w, "full");
  w.expect(")");
}
function findInGroup(w, open, word) {
  const close = w.groupEnd(open) - 1;
  for (let i = open + 1; i < close; i = w.words.after(i)) if (w.words.word(i) === word) return i;
  return -1;
}
function condition(w) {
  if (!w.isCxx) {
    parenthesized(w);
    return;
  }
  const open = w.at;
  w.expect("(");
  if (findInGroup(w, open, ";") >= 0) {
    w.openScope();
    initStatement(w);
  }
  if (startsDeclaration(w, w.at) && (findInGroup(w, open, "=") > w.at || findInGroup(w, open, "{") > w.at)) {
    w.openScope();
    specifiers(w, "block");
    w.declare(declarator(w, "block").name, "value");
    w.takeIf("=");
    initializer(w);
  } else expression(w, "full");
  w.expect(")");
}
function initStatement(w) {
  if (isDeclaration(w)) declaration(w, "block");
  else {
    if (w.word !== ";") unambiguousExpression(w);
    w.expect(";");
  }
}
function ifStatement(w) {
  const outer = w.scope;
  for (; ; ) {
    w.take();
    w.takeIf("constexpr");
    if (w.word === "x" && w.peek(1) === "(" && /constexpr/i.test(w.spelling)) w.dropName(false);
    if (w.word === "{" || w.word === "!" && w.peek(1) === "{") {
      w.guide("(", "x", ")");
      if (w.word === "!") w.at++;
    } else condition(w);
    statement(w);
    if (!w.takeIf("else")) break;
    if (w.word !== "if") {
      statement(w);
      break;
    }
  }
  w.scope = outer;
}
function loopOrSwitch(w) {
  const { word } = w;
  const outer = w.openScope();
  w.take();
  if (word === "for") forHeader(w);
  else condition(w);
  const position = w.pieceCount;
  const needsBlock = word === "switch" && w.word !== "{";
  statement(w, needsBlock);
  if (needsBlock) enclose(w, position);
  w.scope = outer;
}
function forHeader(w) {
  if (w.word === "co_await") w.annotateKeyword();
  const open = w.at;
  const close = w.groupEnd(open) - 1;
  let semicolons = 0;
  for (let i = open + 1; i < close; i = w.words.after(i)) if (w.words.word(i) === ";") semicolons++;
  w.expect("(");
  if (semicolons > 0) initStatement(w);
  if (semicolons < 2 && w.isCxx) {
    specifiers(w, "block");
    w.declare(declarator(w, "block").name, "value");
    w.expect(":");
    initializer(w);
  } else {
    if (w.word !== ";") expression(w, "full");
    w.expect(";");
    if (w.word !== ")") expression(w, "full");
  }
  w.expect(")");
}
function isCatch(w, at) {
  return w.words.word(at) === "catch" || w.isCxx && w.words.word(at) === "x" && w.words.spelling(at) === "__catch";
}
function tryStatement(w) {
  w.take(isCatch(w, w.words.after(w.at + 1)) ? "try" : w.word);
  block(w);
  if (w.takeIf("__except")) parenthesized(w);
  else if (!w.takeIf("__finally")) {
    handlers(w);
    return;
  }
  block(w);
}
function handlers(w) {
  const outer = w.scope;
  do {
    if (!isCatch(w, w.at)) w.fail();
    w.take("catch");
    w.scope = parameters(w);
    block(w);
    w.scope = outer;
  } while (isCatch(w, w.at));
}
function isAsm(w, at) {
  const { words: words2 } = w;
  if (words2.word(at) !== "x") return words2.word(at) === "asm";
  const spelling = words2.spelling(at);
  if (spelling !== "asm" && spelling !== "_asm") return false;
  return /^(?:[({x]|volatile|goto|inline)$/.test(words2.word(at + 1)) && !w.kindOf(at);
}
function asmGroup(w) {
  let i = w.at + 1;
  while (/^(?:volatile|goto|inline|const)$/.test(w.words.word(i)) || w.words.spelling(i) === "inline") i++;
  return i;
}
function asmEnd(w) {
  const { words: words2 } = w;
  let i = asmGroup(w);
  if (words2.word(i) === "(" || words2.word(i) === "{") return w.groupEnd(i);
  if (words2.word(i) === "x" && words2.word(i + 1) === "(" && words2.word(i + 2) === '""') return w.groupEnd(i + 1);
  for (let end = i; words2.startsLine(i) && end < words2.length && words2.word(end) !== "}"; end++) {
    if (words2.spelling(end) === "__endasm") return end + 1;
  }
  while (!/^[;}]?$/.test(words2.word(i)) && !words2.startsLine(i)) i++;
  return i;
}
function asmStatement(w) {
  if (!isAsm(w, w.at)) return false;
  const { words: words2 } = w;
  const open = asmGroup(w);
  const end = asmEnd(w);
  const operands = [];
  for (let i = open + 1; words2.word(open) === "(" && i < end; i = words2.after(i)) {
    if (words2.word(i) === "(" && words2.word(i - 1) === '""') operands.push(w.range(i + 1, words2.partner(i)));
  }
  const position = w.pieceCount;
  w.foldKeyword(end, operands);
  w.parenthesize(position);
  if (!w.takeIf(";")) w.guide(";");
  return true;
}
function unambiguousExpression(w) {
  const position = w.pieceCount;
  const next = startsName(w, w.at) ? w.words.word(nameAt(w, w.at).end) : "";
  expression(w, "full");
  if (next === ";" || isPointerOperator(w, next)) w.parenthesize(position);
}
function expressionStatement(w) {
  const { words: words2 } = w;
  if (isBareMacro(w)) {
    if (w.peek(1) === "{") {
      w.dropName(false);
      block(w);
    } else {
      w.take();
      w.parenthesize(w.pieceCount - 1);
      w.guide(";");
    }
    return;
  }
  const callEnd = w.word === "x" && w.peek(1) === "(" ? words2.after(w.at + 1) : -1;
  const next = words2.word(callEnd);
  const isUnterminated = callEnd >= 0 && next !== ";" && (next === "x" || next === "else" || isSpecifier(words2.kind(callEnd)) || STARTS_STATEMENT.test(next));
  if (isUnterminated && w.kindOf(w.at) !== "value") macroStatement(w, callEnd);
  else {
    unambiguousExpression(w);
    w.expect(";");
  }
}
function macroStatement(w, callEnd) {
  const { words: words2 } = w;
  const next = words2.word(callEnd);
  const isLoop = next === "{" || /each|for|loop|iter|while/i.test(w.spelling) && next !== "}" && next !== "else";
  const hasElse = next === "{" && words2.word(words2.after(callEnd)) === "else" && words2.word(w.at - 1) !== ")";
  if (isLoop) w.guide(hasElse ? "if" : "while", "(");
  w.take();
  const open = w.at;
  w.take();
  if (w.at < callEnd - 1) w.fold(callEnd - 1, w.operandsOf(open));
  w.take();
  w.guide(isLoop ? ")" : ";");
  if (isLoop) statement(w);
  if (hasElse && w.takeIf("else")) statement(w);
}

// engine/syntax/respell/cxx-expressions.ts
function cxxPrimary(w) {
  if (w.word === "[") lambda(w);
  else if (w.word === "requires") w.foldKeyword(requirementsEnd(w.words, w.at), []);
  else {
    if (w.kind === "primitive" || w.kind === "sized") w.take(w.kind === "sized" ? "int" : w.word);
    else usedName(w);
    if (w.word === "{") initializer(w);
  }
}
function lambda(w) {
  const outer = w.openScope();
  w.take();
  while (w.word !== "]") {
    capture(w);
    if (!w.takeIf(",")) break;
  }
  w.expect("]");
  if (w.word === "<") templateParameters(w);
  if (w.spelling === "requires") skipConstraint(w);
  while (w.word === "x") w.dropName(false);
  if (w.word === "(") w.scope = parameters(w);
  else if (w.word !== "{") w.guide("(", ")");
  functionQualifiers(w, w.scope);
  block(w);
  w.scope = outer;
}
function capture(w) {
  if (w.word === "&" || w.word === "=" || w.word === "*") w.take();
  if (w.word === "...") w.at++;
  if (w.takeIf("this") || w.word !== "x") return;
  const name2 = w.at;
  w.take();
  if (w.peek(0) === "...") w.at++;
  if (w.peek(0) === "," || w.peek(0) === "]") return;
  if (!w.takeIf("=")) w.guide("=");
  if (w.peek(0) === "{") w.fold(w.groupEnd(w.at), []);
  else expression(w, "element");
  w.declare(name2, "value");
}
function newExpression(w) {
  if (w.peek(w.word === "::" ? 1 : 0) !== "new") return false;
  const { words: words2 } = w;
  const position = w.pieceCount;
  w.takeIf("::");
  w.take();
  const afterGroup = words2.after(w.at);
  const isPlacement = words2.kind(afterGroup) !== "punctuator" || words2.word(afterGroup) === "::";
  if (w.word === "(" && (isPlacement || words2.word(afterGroup) === "(" && isType(w, w.at + 1) === "no")) {
    argumentList(w, "call");
  }
  allocatedType(w);
  while (w.takeIf("[")) {
    if (w.word === "]") w.guide("0");
    else expression(w, "element");
    w.expect("]");
  }
  if (w.word === "(") argumentList(w, "call");
  else if (w.word === "{") initializer(w);
  else if (w.word === "<" || w.word === ">") w.parenthesize(position);
  return true;
}
function allocatedType(w) {
  const start = w.at;
  if (w.word === "(") {
    const end2 = w.groupEnd(start);
    w.fold(end2, [w.range(start + 1, end2 - 1)]);
    return;
  }
  const isNamed = startsName(w, start);
  const typeEnd = isNamed ? nameAt(w, start).end : w.endOf(() => specifiers(w, "type"));
  const end = pointerOperatorsEnd(w, typeEnd);
  const isArithmetic = (at) => /^(?:primitive|sized)$/.test(w.words.kind(at));
  if (end === typeEnd && isNamed) qualifiedName(w, true);
  else if (end === typeEnd && isArithmetic(start) && isArithmetic(end - 1)) specifiers(w, "type");
  else w.fold(end, [w.range(start, end)]);
}
function deleteOperator(w) {
  if (w.peek(w.word === "::" ? 1 : 0) !== "delete") return false;
  w.takeIf("::");
  w.take();
  if (w.word === "[" && w.peek(1) === "]") w.at += 2;
  return true;
}
function launchConfiguration(w) {
  const { words: words2 } = w;
  if (w.word !== "<<<" && (w.word !== "<<" || w.peek(1) !== "<")) return false;
  const from = w.at + (w.word === "<<<" ? 1 : 2);
  const isClose = (at) => [0, 1, 2, 3].every((i) => words2.word(at + i) === ">>>("[i]);
  let close = from;
  while (!isClose(close)) close = /^[;)}]?$/.test(words2.word(close)) ? w.fail() : words2.after(close);
  const range = w.range(from, close);
  w.annotate(close + 3, "launch", splitAtCommas(words2.tokens, range.from, range.to));
  return true;
}

// engine/syntax/respell/expressions.ts
var ASSIGNMENTS = new Set("= += -= *= /= %= &= |= ^= <<= >>=".split(" "));
var BINARY_OPERATORS = new Set("+ - * / % & | ^ && || == != < > <= >= << >> <=>".split(" "));
var UNARY_OR_BINARY = /* @__PURE__ */ new Set(["(", "&", "*", "+", "-", "++", "--", "[", "{", "&&"]);
var RUN_LENGTH = 16;
var TYPE_TRAIT = /^__(?:is|has|builtin_is)_[a-z_]+$/;
function expression(w, context2) {
  w.enter();
  let inAlternative = false;
  const closeAtEnd = [];
  let firstInGroup = w.isCxx && /^[([]$/.test(w.peek(-1)) ? w.pieceCount : void 0;
  let hasAssignment = false;
  for (let start = w.pieceCount; ; ) {
    const position = w.pieceCount;
    const first = w.at;
    if (w.word === "{" && w.isCxx && ASSIGNMENTS.has(w.peek(-1))) initializer(w);
    else operand(w, context2);
    const { word } = w;
    if (word === ">" && context2 === "template-argument") break;
    if (w.kind === "half-shift") {
      w.take(">>");
      w.at++;
    } else if (BINARY_OPERATORS.has(word)) w.take();
    else if (word === "?") {
      w.take();
      if (w.word !== ":") expression(w, "full");
      w.expect(":");
      inAlternative = true;
      start = w.pieceCount;
    } else if (ASSIGNMENTS.has(word) && context2 !== "width") {
      if (inAlternative) closeAtEnd.push(start);
      if (startsWithCastOrStep(w, first) || w.peek(-1) === "}" || w.isCxx && w.peek(-1) === ")")
        w.parenthesize(position);
      inAlternative = false;
      hasAssignment = true;
      w.take();
    } else {
      if (word === "..." && w.isCxx && context2 !== "width") w.take();
      if (w.word !== "," || context2 !== "full") break;
      while (closeAtEnd.length > 0) w.parenthesize(closeAtEnd.pop() ?? 0);
      if (hasAssignment && firstInGroup !== void 0) w.parenthesize(firstInGroup);
      firstInGroup = void 0;
      inAlternative = false;
      w.take();
    }
  }
  while (closeAtEnd.length > 0) w.parenthesize(closeAtEnd.pop() ?? 0);
  w.leave();
}
function startsWithCastOrStep(w, at) {
  const word = w.words.word(at);
  return word === "++" || word === "--" || word === "(" && isType(w, at + 1) === "yes";
}
function foldUnary(w, read) {
  const from = ++w.at;
  const end = w.endOf(read);
  w.at--;
  w.foldKeyword(end, end > from ? [w.range(from, end)] : []);
}
function operand(w, context2) {
  let hasPrefix = false;
  for (; ; ) {
    switch (w.word) {
      case "!":
      case "~":
      case "-":
      case "+":
      case "++":
      case "--":
      case "co_await":
        hasPrefix = true;
        w.take();
        continue;
      case "*":
      case "&":
        w.take();
        continue;
      case "sizeof":
        if (sizeofType(w)) return;
        continue;
      case "(":
        if (!isCast(w)) break;
        if (cast(w, hasPrefix)) return;
        continue;
      case "::":
      case "new":
      case "delete":
        if (newExpression(w)) return;
        if (deleteOperator(w)) continue;
        break;
      case "throw":
        foldUnary(w, () => /^[):;,]$/.test(w.word) ? void 0 : expression(w, "element"));
        return;
      case "__real__":
        foldUnary(w, () => nestedOperand(w, context2));
        return;
    }
    const position = w.pieceCount;
    primary(w);
    postfixOperators(w, position, hasPrefix);
    if (w.word === "<" && w.isCxx && w.peek(-1) === "x" && couldCloseAngle(w, context2)) w.parenthesize(position);
    return;
  }
}
function nestedOperand(w, context2) {
  w.enter();
  operand(w, context2);
  w.leave();
}
function couldCloseAngle(w, context2) {
  const { words: words2 } = w;
  for (let i = w.at + 1, steps = 0; steps < 200; i = words2.after(i), steps++) {
    const word = words2.word(i);
    if (word.startsWith(">")) return true;
    if (word === ";" || word === ")" || word === "]" || word === "}" || word === "") return false;
  }
  return context2 !== "full";
}
function sizeofType(w) {
  if (w.peek(1) === "...") {
    w.foldKeyword(w.groupEnd(w.at + 2), w.operandsOf(w.at + 2));
    return true;
  }
  w.take();
  if (w.word !== "(" || isType(w, w.at + 1) !== "yes" || w.words.word(w.words.after(w.at)) === "{") return false;
  w.take();
  typeDescriptor(w);
  w.expect(")");
  return true;
}
function isCast(w) {
  const { words: words2 } = w;
  if (isFoldExpression(w)) return false;
  const verdict = isType(w, w.at + 1);
  if (verdict === "no" && w.peek(2) !== ")") return false;
  const after = words2.after(w.at);
  const next = words2.word(after);
  const isKeywordOperand = words2.kind(after) === "keyword" && next !== "else";
  const startsOperand2 = next === "x" || next === "~" || next === "!" || words2.kind(after) === "literal" || isKeywordOperand;
  if (verdict === "no") return w.peek(1) === "x" && startsOperand2;
  if (startsOperand2 || next === "{" || next === "::" || isTypeKeyword(words2.kind(after))) return true;
  return verdict === "yes" ? UNARY_OR_BINARY.has(next) : next === "(" && isType(w, after + 1) === "yes";
}
function cast(w, hasPrefix) {
  const position = w.pieceCount;
  w.take();
  typeDescriptor(w);
  w.expect(")");
  if (w.word !== "{") return false;
  initializer(w);
  postfixOperators(w, position, hasPrefix);
  return true;
}
function isFoldExpression(w) {
  const { words: words2, at } = w;
  if (!w.isCxx) return false;
  for (let i = at + 1; i < words2.partner(at); i = words2.after(i)) {
    if (words2.word(i) === "<") i = Math.max(i, words2.angleEnd(i) - 1);
    else if (words2.word(i) === "..." && words2.word(i - 1) !== "sizeof") return true;
  }
  return false;
}
function primary(w) {
  switch (w.word) {
    case "x":
      name(w);
      return;
    case "0":
    case "'x'":
    case "nullptr":
    case "true":
    case "false":
    case "this":
      w.take();
      return;
    case '""':
      strings(w);
      return;
    case "(":
      parenthesized2(w);
      return;
    case "&&":
      if (w.peek(1) !== "x") w.fail();
      w.foldKeyword(w.at + 2, [w.range(w.at + 1, w.at + 2)]);
      return;
    case "alignof":
    case "folded":
    case "noexcept":
      if (w.peek(1) === "(") foldCall(w);
      else foldUnary(w, () => nestedOperand(w, "element"));
      return;
    case "_Generic":
      genericSelection(w);
      return;
    default:
      if (!w.isCxx) w.fail();
      cxxPrimary(w);
  }
}
function foldCall(w) {
  const { words: words2 } = w;
  const end = w.groupEnd(w.at + 1);
  const operands = [];
  let from = w.at + 2;
  for (let i = from; i < end; i = words2.after(i)) {
    if (words2.word(i) === "x") i = Math.max(i, templateArgumentsEnd(w, i, -1, false) - 1);
    else if ((words2.word(i) === "," || i === end - 1) && i > from) {
      operands.push(w.range(from, i));
      from = i + 1;
    }
  }
  w.foldKeyword(end, operands);
}
function name(w) {
  const next = w.peek(1);
  if (next === '""' || next === "x" && w.peek(2) === '""') strings(w);
  else if (next === "(" && w.words.word(w.words.after(w.at + 1)) === '""') strings(w);
  else if (w.isCxx) {
    if (next === "(" && TYPE_TRAIT.test(w.spelling) && !w.kindOf(w.at)) foldCall(w);
    else cxxPrimary(w);
  } else {
    const { spelling } = w;
    const isConstant = (spelling === "true" || spelling === "false" || spelling === "nullptr") && !w.kindOf(w.at);
    w.take(isConstant ? spelling : "x");
  }
}
function strings(w) {
  const start = w.at;
  while (w.word === '""' || w.word === "x") {
    const isMacro = w.word === "x";
    if (w.at > start && isMacro) w.guide('""');
    if (isMacro && w.peek(1) === "(") w.fold(w.groupEnd(w.at + 1), []);
    else w.take();
  }
}
function parenthesized2(w) {
  const { words: words2, at } = w;
  if (isFoldExpression(w)) {
    w.fold(w.groupEnd(at), []);
    return;
  }
  const couldBeCast = UNARY_OR_BINARY.has(words2.word(words2.after(at))) || w.peek(-1) === "sizeof";
  const couldBeType = startsName(w, at + 1) && /^(?:[)[(<*&]|&&|::|x)$/.test(w.peek(2)) || w.isCxx && isTypeKeyword(words2.kind(at + 1)) || /^(?:folded|alignof|typename)$/.test(w.peek(1));
  w.take();
  const position = w.pieceCount;
  if (w.word === "{") block(w);
  else expression(w, "full");
  if (couldBeCast && couldBeType) w.parenthesize(position);
  w.expect(")");
}
function genericSelection(w) {
  w.take();
  w.expect("(");
  expression(w, "element");
  while (w.takeIf(",")) {
    if (w.word === "default") w.take("x");
    else typeDescriptor(w);
    w.expect(":");
    expression(w, "element");
  }
  w.expect(")");
}
function postfixOperators(w, position, hasPrefix) {
  for (; ; ) {
    switch (w.word) {
      case "(":
        argumentList(w, "call");
        break;
      case "[":
        subscript(w);
        break;
      case ".":
      case "->":
        w.take();
        if (w.isCxx) usedName(w);
        else w.expect("x");
        break;
      case ".*":
      case "->*":
        memberPointerAccess(w);
        break;
      case "++":
      case "--":
        w.take();
        if (hasPrefix) w.parenthesize(position);
        break;
      default:
        if (!launchConfiguration(w)) return;
    }
  }
}
function memberPointerAccess(w) {
  w.take(".*");
  const end = w.endOf(() => nestedOperand(w, "element"));
  w.fold(end, [w.range(w.at, end)]);
}
function subscript(w) {
  const { words: words2 } = w;
  const close = w.groupEnd(w.at) - 1;
  w.take();
  const position = w.pieceCount;
  let hasComma = false;
  for (let i = w.at; i < close; i = words2.after(i)) hasComma ||= words2.word(i) === ",";
  if (w.word === "{") initializer(w);
  else if (w.at < close) expression(w, "full");
  if (hasComma) w.parenthesize(position);
  w.expect("]");
}
function argumentList(w, use) {
  const open = w.at;
  const close = w.groupEnd(open) - 1;
  const isNamed = use === "call" && w.peek(-1) === "x";
  w.expect("(");
  if (!isNamed || w.kindOf(open - 1)) argumentsUpTo(w, close, use, false);
  else if (!w.attempt(() => argumentsUpTo(w, close, use, true))) {
    const { from, to } = w.range(open + 1, close);
    w.fold(close, splitAtCommas(w.words.tokens, from, to));
  }
  w.expect(")");
}
function argumentsUpTo(w, close, use, mayHoldTypes) {
  const first = w.at;
  const isVaArg = w.words.spelling(first - 2).endsWith("va_arg");
  while (w.at < close) {
    const position = w.pieceCount;
    const isFirst = w.at === first;
    if (isVaArg && !isFirst) w.fold(close, [w.range(w.at, close)]);
    else if ((mayHoldTypes || w.words.spelling(first - 2).startsWith("__builtin")) && isTypeArgument(w)) {
      const end = w.endOf(() => typeDescriptor(w));
      w.fold(end, [w.range(w.at, end)]);
    } else if (w.word === "{" && w.isCxx) initializer(w);
    else {
      const couldBeParameter = use === "initializer" && isFirst && w.kind !== "literal";
      expression(w, "element");
      if (couldBeParameter) w.parenthesize(position);
    }
    if (w.at < close) w.expect(",");
    if (w.at === close && w.peek(-1) === ",") w.fail();
  }
  return w.at === close;
}
function isTypeArgument(w) {
  if (w.word === "x" && (w.peek(1) === "," || w.peek(1) === ")") && !w.kindOf(w.at)) return false;
  return isType(w, w.at) === "yes";
}
function initializer(w) {
  if (w.word !== "{") {
    expression(w, "element");
    return;
  }
  w.enter();
  w.take();
  let run = w.pieceCount;
  for (let count = 1; w.peek(0) !== "}"; count++) {
    const position = w.pieceCount;
    const isRecord = w.peek(0) === "{" || w.peek(0) === ".";
    designators(w);
    initializer(w);
    if (isRecord) w.cut("elements", position);
    if (count % RUN_LENGTH === 0) {
      w.cut("elements", run);
      run = w.pieceCount + 1;
    }
    if (w.peek(0) === "...") w.at++;
    if (w.takeIf(",")) continue;
    if (!/^(?:[x.{[])$/.test(w.word) || !/^[x)]$/.test(w.peek(-1))) break;
    w.guide(",");
  }
  w.expect("}");
  w.leave();
}
function designators(w) {
  const { words: words2 } = w;
  if (w.word === "x" && w.peek(1) === ":") {
    w.take();
    w.take();
    return;
  }
  const start = w.at;
  for (; ; ) {
    if (w.takeIf(".")) w.expect("x");
    else if (w.word === "[" && (!w.isCxx || /^[=.[]$/.test(words2.word(words2.after(w.at))))) {
      w.take();
      expression(w, "width");
      if (w.takeIf("...")) expression(w, "width");
      w.expect("]");
    } else break;
  }
  if (w.at > start && !w.takeIf("=")) w.guide("=");
}

// engine/syntax/respell/declarators.ts
function typeDescriptor(w) {
  if (!specifiers(w, "type").hasType) {
    if (w.isCxx || w.words.kind(w.at - 1) !== "qualifier") w.fail();
    w.guide("int");
  }
  declarator(w, "type");
}
function declarator(w, place, isTypedef = false) {
  const found = {
    isTypedef,
    name: -1,
    isAbstract: true,
    parameters: void 0,
    isOldStyle: false,
    isDerived: false
  };
  level(w, place, found);
  return found;
}
function level(w, place, found) {
  w.enter();
  const hasPointer = pointerOperators(w, place);
  if (w.word === "..." && place === "parameter" && w.isCxx) {
    const isPlain = /^[,)>]$/.test(w.peek(w.peek(1) === "x" ? 2 : 1)) && !/^(?:[*(]|const)$/.test(w.peek(-1));
    if (isPlain) w.take();
    else w.annotate(w.at + 1, "pack");
  }
  if (w.word === "(" && isGroup(w, place)) {
    w.take();
    level(w, place, found);
    w.expect(")");
  } else if (place !== "type") declaredName2(w, place, found);
  suffixes(w, place, found);
  found.isDerived ||= hasPointer;
  w.leave();
}
function pointerOperators(w, place) {
  let last = "";
  for (; ; ) {
    const { word } = w;
    const star = word === "x" || word === "::" ? memberPointerStar(w, w.at) : -1;
    if (star >= 0) w.annotate(star, "member-pointer", [], "unknown");
    else if (isPointerOperator(w, word) || word === "^") w.take(last = word === "^" ? "*" : word);
    else if (w.kind === "qualifier" && last === "*") w.take();
    else if (w.kind === "qualifier" || w.kind === "storage" && last !== "") w.annotateKeyword();
    else if (word === "x" && isMacroBeforeName(w, place)) w.dropName(false);
    else return last !== "";
  }
}
var MEMORY_WORDS = /^(?:code|[bipx]?data|far|near|huge|rom|flash|eeprom)$/;
function isMacroBeforeName(w, place) {
  const { words: words2, at } = w;
  const next = w.peek(1);
  if (isPointerOperator(w, next) || words2.kind(at + 1) === "qualifier" || next === "operator") return true;
  if (place === "type") return next === ")" || next === "," || next === ">";
  if (next === "(") return w.peek(2) === "*" && words2.word(words2.after(at + 1)) === "(";
  if (next !== "x") return false;
  if (w.peek(2) === "[") return true;
  if (!looksLikeMacro(words2.spelling(at + 1))) {
    return looksLikeMacro(w.spelling) || MEMORY_WORDS.test(w.spelling) || /^(?:[(x]|::)$/.test(w.peek(2));
  }
  return looksLikeMacro(w.spelling) && w.peek(2) === "(" && startsParameters(w, at + 2) === "yes";
}
function isGroup(w, place) {
  const next = w.peek(1);
  if (place !== "type" && place !== "parameter") return true;
  if (isPointerOperator(w, next) || next === "^" || next === "(" || next === "[") return true;
  if (!startsName(w, w.at + 1)) return false;
  if (memberPointerStar(w, w.at + 1) >= 0) return true;
  const isFollowed = /^[([]$/.test(w.words.word(w.words.after(w.at)));
  if (isFollowed || place === "type") return isFollowed;
  return w.peek(2) === ")" && isTypeName(w, nameAt(w, w.at + 1)) !== "yes";
}
function declaredName2(w, place, found) {
  const start = w.at;
  if (w.kind === "primitive" && w.peek(1) === ";") w.take("x");
  else if (!w.isCxx || place === "parameter") w.takeIf("x");
  else if (w.word === "[" && place !== "member") bindings(w);
  else cxxName(w, found);
  found.isAbstract = w.at === start;
  if (w.at === start + 1) found.name = start;
}
function bindings(w) {
  do {
    w.take();
    w.declare(w.at, "value");
    w.expect("x");
  } while (w.word === ",");
  w.expect("]");
}
function cxxName(w, found) {
  const { words: words2 } = w;
  const start = w.at;
  if (startsName(w, start)) {
    qualifiedName(w, true);
    const isUnfinished = w.takeIf("::");
    for (let i = start; i < w.at; i = words2.word(i) === "<" ? Math.max(i + 1, words2.angleEnd(i)) : i + 1) {
      const isQualifier = words2.word(i) === "x" && words2.word(Math.max(i + 1, angleEndAfter(w, i))) === "::";
      const members2 = isQualifier ? w.surroundings.index.membersOf(words2.spelling(i)) : void 0;
      if (members2) w.scope = new Scope(w.scope, members2);
    }
    if (!isUnfinished) return;
  }
  if (w.takeIf("~")) {
    w.expect("x");
    if (w.word === "<") w.at = Math.max(w.at, words2.angleEnd(w.at));
  } else if (isConversion(w, w.at)) {
    w.take();
    specifiers(w, "type");
    pointerOperators(w, "member");
    found.parameters = parameters(w);
    found.isDerived = true;
    functionQualifiers(w, found.parameters);
  } else if (w.word === "operator") operatorName(w);
}
function angleEndAfter(w, name2) {
  return w.words.word(name2 + 1) === "<" ? w.words.angleEnd(name2 + 1) : -1;
}
function suffixes(w, place, found) {
  for (; ; ) {
    if (w.word === "[") arrayBound(w);
    else if (w.word !== "(" || startsInitializer(w, place, found)) return;
    else {
      const isOwn = !found.isDerived && !found.isAbstract;
      found.isOldStyle ||= isOwn && place === "file" && isOldStyleList(w);
      const scope = found.isOldStyle && isOwn ? oldStyleParameters(w) : parameters(w);
      if (isOwn) found.parameters = scope;
      if (w.isCxx && found.isTypedef) {
        const end = w.endOf(() => functionQualifiers(w, scope));
        if (end > w.at) w.annotate(end, "function-qualifiers");
      } else if (w.isCxx) functionQualifiers(w, scope);
    }
    found.isDerived = true;
  }
}
function startsInitializer(w, place, found) {
  if (!w.isCxx || place !== "file" && place !== "block" || w.peek(-1) === ")" || found.isTypedef) return false;
  if (!/^[;,]$/.test(w.words.word(w.words.after(w.at)))) return false;
  const verdict = startsParameters(w, w.at);
  return verdict === "no" || verdict === "unsure" && (place === "block" || found.isDerived);
}
function arrayBound(w) {
  w.take();
  while (w.kind === "qualifier" || w.word === "static") w.take();
  if (w.word === "*" && w.peek(1) === "]") w.take();
  else if (w.word !== "]") expression(w, "element");
  w.expect("]");
}
function isOldStyleList(w) {
  const { words: words2, at } = w;
  if (w.isCxx || w.peek(1) !== "x" || !/^[,)]$/.test(w.peek(2))) return false;
  const close = words2.partner(at);
  if (words2.word(close + 1) !== "{") return oldStyleBody(words2, at) >= 0;
  for (let i = at + 1; i < close; i += 2) {
    if (words2.word(i) !== "x" || !/^[,)]$/.test(words2.word(i + 1)) || isTypeName(w, nameAt(w, i)) === "yes")
      return false;
  }
  return true;
}
function oldStyleParameters(w) {
  const scope = new Scope(w.scope);
  do {
    w.take();
    scope.declare(w.spelling, "value");
    w.wrapper("int");
    w.expect("x");
  } while (w.word === ",");
  w.expect(")");
  return scope;
}
function parameters(w) {
  const outer = w.openScope();
  const { scope } = w;
  w.expect("(");
  while (w.word !== ")") {
    if (!w.takeIf("...")) parameter(w, "element");
    if (w.word === "...") w.guide(",");
    else if (!w.takeIf(",")) break;
  }
  w.expect(")");
  w.scope = outer;
  return scope;
}
function parameter(w, context2) {
  if (w.word === "this") w.annotateKeyword();
  const { hasType, hasModifier } = specifiers(w, "parameter");
  if (!hasType && (w.isCxx || !hasModifier)) w.fail();
  if (!hasType) w.guide("int");
  const position = w.pieceCount;
  const found = declarator(w, "parameter");
  w.declare(found.name, "value");
  while (w.word === "x") w.dropName(true);
  if (w.word !== "=" || !w.isCxx) return;
  if (context2 === "template-argument" && isType(w, w.at + 1, true) === "yes") {
    w.at++;
    w.at = w.endOf(() => typeDescriptor(w));
  } else if (w.peek(1) === "{" || found.isAbstract && w.pieceCount > position) {
    w.at++;
    w.at = w.endOf(() => w.word === "{" ? initializer(w) : expression(w, context2));
  } else {
    w.take();
    expression(w, context2);
  }
}
function functionQualifiers(w, scope) {
  for (; ; ) {
    const { word } = w;
    if (w.kind === "qualifier" || word === "mutable") w.take();
    else if ((word === "&" || word === "&&") && !startsOperand(w, w.at + 1)) w.take();
    else if (word === "noexcept" || word === "throw") {
      if (w.peek(1) === "(") w.annotate(w.groupEnd(w.at + 1), word, w.operandsOf(w.at + 1));
      else w.take();
    } else if (word === "constexpr" || word === "static") w.annotateKeyword();
    else if (word === "->") {
      const outer = w.scope;
      w.take();
      w.scope = scope;
      typeDescriptor(w);
      w.scope = outer;
    } else if (word !== "x" && word !== "requires") return;
    else if (w.spelling === "requires") skipConstraint(w);
    else if (w.spelling === "override" || w.spelling === "final") w.take(w.spelling);
    else w.dropName(true);
  }
}
function startsOperand(w, at) {
  return w.words.kind(at) === "literal" || w.words.word(at) === "(" || isSpecifier(w.words.kind(at));
}
function skipConstraint(w) {
  w.annotate(constraintEnd(w.words, w.at), "requires");
}

// engine/syntax/respell/declarations.ts
function declarationOrNothing(w, place) {
  const start = w.at;
  const position = w.pieceCount;
  const [before, after] = place === "member" ? ["struct x {", "} ;"] : ["", ""];
  const strayEnd = strayMacroEnd(w.words, start);
  if (strayEnd >= 0 && place === "member") {
    while (w.at < strayEnd) w.dropName(true);
    return;
  }
  let end = start;
  const isWritten = w.attempt(() => {
    w.enter();
    const isWanted = declaration(w, place);
    w.leave();
    if (!isWanted) end = w.at;
    return isWanted && w.isAccepted(before, position, after);
  });
  if (isWritten && place === "member") w.cut("member", position);
  if (isWritten) return;
  if (end === start) {
    const outline = outlineAt(w.words, start);
    end = Math.max(outline.end, start + 1);
    leaveOut(w, start, outline);
  }
  w.at = end;
}
function leaveOut(w, start, outline) {
  const pending = [{ ...outline, start }];
  for (const { start: from, end, isFunction, classHead } of pending) {
    if (isFunction) w.functionCount++;
    if (isFunction || from === start) w.leaveOut(from, end, isFunction);
    if (classHead && w.isCxx) for (const member of memberOutlines(w.words, classHead.body)) pending.push(member);
  }
}
function skipPastSemicolon(w) {
  while (w.word !== ";" && w.word !== "}" && w.word !== "") w.at = w.words.after(w.at);
  if (w.word === ";") w.at++;
}
function declaration(w, place, isTemplate = false) {
  const { word } = w;
  const isInstantiation = word === "template" ? w.peek(1) !== "<" : word === "extern" && w.peek(1) === "template";
  const isConcept = isTemplate && w.spelling === "concept";
  if (word === "static_assert" || isConcept || isInstantiation || place === "file" && isAsm(w, w.at)) {
    skipPastSemicolon(w);
    return false;
  }
  if (word === "template") return templateDeclaration(w, place);
  if (word === "using") usingDeclaration(w, isTemplate);
  else if (word === "namespace") namespaceAlias(w);
  else if (place === "file" && isMacroDefinition(w)) macroDefinition(w);
  else return plainDeclaration(w, place, isTemplate);
  return true;
}
function templateDeclaration(w, place) {
  const outer = w.openScope();
  templateParameters(w);
  if (w.spelling === "requires") skipConstraint(w);
  w.enter();
  const isWanted = declaration(w, place, true);
  w.leave();
  w.scope = outer;
  return isWanted;
}
function templateParameters(w) {
  w.enter();
  w.takeIf("template");
  w.expect("<");
  while (w.word !== ">") {
    const isTemplate = w.word === "template";
    if (isTemplate) templateParameters(w);
    const nameDistance = w.peek(1) === "..." ? 2 : 1;
    const follower = w.peek(w.peek(nameDistance) === "x" ? nameDistance + 1 : nameDistance);
    if ((w.word === "typename" || w.word === "class") && /^[,>=]$/.test(follower)) {
      w.take();
      w.takeIf("...");
      if (w.peek(0) === "x") w.declare(w.at, isTemplate ? "class-template" : "type");
      w.takeIf("x");
      if (follower === "=") {
        w.at++;
        w.at = w.endOf(() => typeDescriptor(w));
      }
    } else parameter(w, "template-argument");
    if (!w.takeIf(",")) break;
  }
  w.expect(">");
  w.leave();
}
function usingDeclaration(w, isTemplate) {
  w.take();
  if (w.peek(1) === "=") {
    w.declare(w.at, isTemplate ? "class-template" : "type");
    w.expect("x");
    w.take();
    typeDescriptor(w);
  } else {
    if (w.word === "namespace" || w.word === "enum") w.take();
    usedName(w);
    if (w.word === "...") w.at++;
  }
  w.expect(";");
}
function namespaceAlias(w) {
  w.take();
  w.expect("x");
  w.expect("=");
  qualifiedName(w, true);
  w.expect(";");
}
function isMacroDefinition(w) {
  const { words: words2 } = w;
  const name2 = w.word === "static" ? w.at + 1 : w.at;
  if (words2.word(name2) !== "x" || words2.word(name2 + 1) !== "(") return false;
  return words2.word(words2.after(name2 + 1)) === "{" && (w.isCxx || looksLikeMacro(words2.spelling(name2)));
}
function macroDefinition(w) {
  const start = w.at;
  w.takeIf("static");
  w.take();
  w.at--;
  w.take();
  w.take();
  const close = w.groupEnd(w.at - 1) - 1;
  if (w.at < close) w.annotate(close, "arguments", w.operandsOf(w.at - 1), "unknown");
  w.take();
  functionBody(w, start, w.scope, false);
}
function plainDeclaration(w, place, isTemplate) {
  const start = w.at;
  const position = w.pieceCount;
  while (place !== "block" && isLeadingMacro(w)) w.dropName(false);
  const found = specifiers(w, place);
  if (w.word === ";") return emptyDeclaration(w, found, place);
  if (!found.hasType && !w.isCxx) w.guide("int");
  const outer = w.scope;
  for (; ; ) {
    const isUnnamedField = place === "member" && w.word === ":";
    if (isUnnamedField) w.guide("x");
    const isMacroCall2 = !found.hasType && w.peek(1) === "(" && w.words.word(w.words.after(w.at + 1)) === ";";
    if (isMacroCall2 && !namesFunction(w, place)) w.fail();
    const declaratorPosition = w.pieceCount;
    const startsWithPointer = isPointerOperator(w, w.word);
    if (w.isCxx && place === "block" && w.word === "(" && !found.isTypedef) w.guideBefore(position, "restrict");
    const declared = declarator(w, place, found.isTypedef);
    if (startsWithPointer && w.word === "(") {
      w.parenthesize(declaratorPosition);
      w.guideBefore(position, "restrict");
    }
    if (declared.isAbstract && !isUnnamedField) w.fail();
    if (!found.hasType && w.isCxx && !declared.parameters) w.fail();
    if (w.isCxx || place !== "member") {
      const name2 = declared.name >= 0 && found.hasType ? w.words.spelling(declared.name) : void 0;
      const kind = found.isTypedef ? "type" : isTemplate ? "value-template" : "value";
      if (name2 !== void 0 && (place !== "member" || found.isTypedef)) outer.declare(name2, kind);
    }
    if (!declared.isOldStyle) declaratorTail(w, declared);
    if (declared.parameters && (declared.isOldStyle || /^(?:[{:]|try)$/.test(w.word))) {
      functionBody(w, start, declared.parameters, declared.isOldStyle);
      w.scope = outer;
      return true;
    }
    initialValue(w, place);
    w.scope = outer;
    if (!w.takeIf(",")) break;
  }
  if (place === "member" && w.word === "}") w.guide(";");
  else w.expect(";");
  return !found.isFriend && (found.hasType || !w.isCxx || place === "member");
}
function isLeadingMacro(w) {
  const { words: words2 } = w;
  if (!w.isCxx || w.word !== "x" || !looksLikeMacro(w.spelling)) return false;
  if (isTypeName(w, nameAt(w, w.at)) === "yes") return false;
  let at = w.at + 1;
  while (words2.kind(at) === "storage" || words2.word(at) === "x" && /^(?:x|explicit|operator)$/.test(words2.word(at + 1))) {
    if (words2.word(at++) === "explicit") return true;
  }
  if (words2.word(at) !== "x") return words2.word(at) === "operator" && isConversion(w, at);
  at = nameAt(w, at).end;
  if (words2.word(at) !== "(") return words2.word(at - 1) === ">" && words2.word(at) === "x";
  while (/^(?:[(x]|noexcept|throw)$/.test(words2.word(at))) at = words2.after(at);
  return words2.word(at) === ":";
}
function namesFunction(w, place) {
  if (w.isCxx && startsName(w, w.at) && /^(?:tag|class-template|type)$/.test(w.kindOf(nameAt(w, w.at).last) ?? "")) {
    return true;
  }
  return !looksLikeMacro(w.spelling) && (w.isCxx ? place === "member" : w.peek(2) !== "x" || w.peek(3) === "x");
}
function emptyDeclaration(w, found, place) {
  if (!found.hasType && !found.isFriend) w.fail();
  if (found.isTypedef || place !== "member" && (found.hasModifier || w.peek(-1) === ")")) w.guide("x");
  w.take();
  return !found.isFriend;
}
function declaratorTail(w, declared) {
  for (; ; ) {
    if (isAsm(w, w.at)) w.annotate(asmEnd(w), "asm", w.peek(1) === "(" ? w.operandsOf(w.at + 1) : []);
    else if (w.word === "x") w.dropName(true);
    else if (w.word === "0" && w.peek(-1) === "x") w.at++;
    else if (w.word === "=" && declared.parameters && w.isCxx && /^(?:0|default|delete)$/.test(w.peek(1))) {
      const end = w.peek(2) === "(" ? w.groupEnd(w.at + 2) : w.at + 2;
      w.annotate(end, w.peek(1) === "0" ? "pure" : w.peek(1));
    } else return;
  }
}
function initialValue(w, place) {
  if (place === "member" && w.takeIf(":")) {
    expression(w, "width");
    while (w.word === "x") w.dropName(true);
    if (w.word === "=") w.at++;
    if (w.word !== ";" && w.word !== "," && w.word !== "}") w.at = w.endOf(() => initializer(w));
  } else if (w.takeIf("=") || w.isCxx && w.word === "{") initializer(w);
  else if (w.isCxx && w.word === "(") argumentList(w, "initializer");
}
function functionBody(w, start, parameters2, isOldStyle) {
  const outer = w.scope;
  const position = w.pieceCount;
  w.functionCount++;
  const isWritten = w.attempt(() => {
    w.scope = parameters2;
    if (isOldStyle) oldStyleBody2(w);
    else {
      const hasHandlers = w.takeIf("try");
      if (w.word === ":") memberInitializers(w);
      block(w);
      if (hasHandlers) handlers(w);
    }
    return w.isAccepted(w.isCxx ? "x :: x ( )" : "int x ( )", position, "");
  });
  w.scope = outer;
  if (isWritten) return;
  const { end } = outlineAt(w.words, start);
  if (end <= w.at) w.fail();
  w.leaveOut(start, end, true);
  w.at = end;
  w.guide("{", ";", "}");
}
function oldStyleBody2(w) {
  w.wrapper("{");
  while (w.word !== "{") plainDeclaration(w, "block", false);
  block(w);
  w.guide("}");
}
function memberInitializers(w) {
  do {
    w.take();
    qualifiedName(w, true);
    if (w.word === "{") initializer(w);
    else argumentList(w, "call");
    w.takeIf("...");
  } while (w.word === ",");
}

// engine/syntax/respell/writer.ts
var DEEPEST_NESTING = 800;
var MISMATCH = new Error("the words do not fit the grammar");
var NO_FOLDS = /* @__PURE__ */ new Map();
var Writer = class {
  words;
  isCxx;
  surroundings;
  /** If set, says whether the grammar takes a text. */
  accepts;
  unparsed = [];
  /** The index of the current word. */
  at = 0;
  functionCount = 0;
  currentScope;
  depth = 0;
  pieces = [];
  pieceTokens = [];
  parts = [];
  folds = [];
  asides = [];
  scopeChanges;
  constructor(words2, surroundings, scope, accepts) {
    this.words = words2;
    this.isCxx = words2.isCxx;
    this.surroundings = surroundings;
    this.currentScope = scope;
    this.scopeChanges = [{ at: 0, scope }];
    this.accepts = accepts;
  }
  get word() {
    return this.words.word(this.at);
  }
  get kind() {
    return this.words.kind(this.at);
  }
  get spelling() {
    return this.words.spelling(this.at);
  }
  peek(distance) {
    return this.words.word(this.at + distance);
  }
  get pieceCount() {
    return this.pieces.length;
  }
  get scope() {
    return this.currentScope;
  }
  set scope(scope) {
    if (scope !== this.currentScope) this.scopeChanges.push({ at: this.words.tokenIndex(this.at), scope });
    this.currentScope = scope;
  }
  /** Opens a scope, and returns the one to go back to. */
  openScope() {
    const outer = this.scope;
    this.scope = new Scope(outer);
    return outer;
  }
  kindOf(at) {
    const name2 = this.words.spelling(at);
    const { index, declaration: declaration2 } = this.surroundings;
    return this.scope.kindOf(name2) ?? index.kindOf(name2, declaration2.namespace);
  }
  declare(at, kind) {
    if (at >= 0) this.scope.declare(this.words.spelling(at), kind);
  }
  fail() {
    throw MISMATCH;
  }
  enter() {
    if (++this.depth > DEEPEST_NESTING) this.fail();
  }
  leave() {
    this.depth--;
  }
  /** Writes the current word, or another in its place. */
  take(piece = this.word) {
    this.pieces.push(piece);
    this.pieceTokens.push(this.words.tokenIndex(this.at++));
  }
  takeIf(word) {
    if (this.word !== word) return false;
    this.take(word);
    return true;
  }
  expect(word) {
    if (!this.takeIf(word)) this.fail();
  }
  /** Writes words that the parser needs and the tree will not show. */
  guide(...pieces) {
    for (const piece of pieces) this.insert(this.pieces.length, GUIDE + piece);
  }
  /** Writes a guide before a piece that is already written. */
  guideBefore(position, piece) {
    this.insert(position, GUIDE + piece);
  }
  /** Writes a guide whose parent node the tree will not show either. */
  wrapper(piece, position = this.pieces.length) {
    this.insert(position, WRAPPER + piece);
  }
  /** Puts unseen parentheses around all that was written since `position`. */
  parenthesize(position) {
    this.wrapper("(", position);
    this.guide(")");
  }
  /** Makes a part of all that was written since `position`, and leaves a hole. */
  cut(kind, position) {
    if (this.accepts || this.surroundings.isWhole || this.pieces.length - position < 2) return;
    const form = PART_FORMS[kind];
    const text = this.pieces.splice(position).join(" ");
    const pieceTokens = this.pieceTokens.splice(position);
    this.pieces.push(form.hole);
    this.pieceTokens.push(holeFor(this.parts.length));
    this.parts.push({ form, text, pieceTokens });
  }
  /** The index after the group that opens at `open`. */
  groupEnd(open) {
    return this.words.partner(open) < 0 ? this.fail() : this.words.after(open);
  }
  range(from, to) {
    return { from: this.words.tokenIndex(from - 1) + 1, to: this.words.tokenIndex(to) };
  }
  /** The comma-separated contents of the group that opens at `open`. */
  operandsOf(open) {
    const { from, to } = this.range(open + 1, this.groupEnd(open) - 1);
    return splitAtCommas(this.words.tokens, from, to);
  }
  /** Writes the words up to `end` as one piece, whose text is all of them. */
  fold(end, operands, piece = "x") {
    this.addFold(end, false, operands, piece);
  }
  /** Writes the words up to `end` as one name, whose text is the first of them. */
  foldKeyword(end, operands) {
    this.addFold(end, true, operands, "x");
  }
  /** Keeps the words up to `end` from the parser, as an annotation. */
  annotate(end, name2, operands = [], form = "keyword") {
    const at = this.words.tokenIndex(this.at);
    const to = this.words.tokenIndex(end - 1) + 1;
    this.asides.push({ from: at, to, annotations: [{ name: name2, form, operands, at }] });
    this.at = end;
  }
  annotateKeyword() {
    this.annotate(this.at + 1, annotationName(this.spelling));
  }
  /** Sets aside a name that can only be an undefined macro or a vendor's keyword, with its arguments if asked. */
  dropName(withArguments) {
    const { spelling, at } = this;
    const isCall = withArguments && this.peek(1) === "(";
    const isKeyword = this.words.keywords.has(spelling) || isSourceAnnotation(spelling);
    const end = isCall ? this.groupEnd(at + 1) : at + 1;
    this.annotate(
      end,
      annotationName(spelling),
      isCall ? this.operandsOf(at + 1) : [],
      isKeyword ? "keyword" : "unknown"
    );
  }
  /** Runs `write`, and undoes it if the words do not fit or it returns false. */
  attempt(write) {
    const { at, depth, currentScope, functionCount } = this;
    const pieces = this.pieces.length;
    const parts = this.parts.length;
    const folds = this.folds.length;
    const asides = this.asides.length;
    const unparsed = this.unparsed.length;
    const scopeChanges = this.scopeChanges.length;
    try {
      if (write() !== false) return true;
    } catch (error) {
      if (error !== MISMATCH) throw error;
    }
    this.pieces.length = this.pieceTokens.length = pieces;
    this.parts.length = parts;
    this.folds.length = folds;
    this.asides.length = asides;
    this.unparsed.length = unparsed;
    this.scopeChanges.length = scopeChanges;
    this.at = at;
    this.depth = depth;
    this.currentScope = currentScope;
    this.functionCount = functionCount;
    return false;
  }
  /** The index at which `read` stops. Nothing is written. */
  endOf(read) {
    let end = -1;
    this.attempt(() => {
      read();
      end = this.at;
      return false;
    });
    return end < 0 ? this.fail() : end;
  }
  /** Whether the grammar takes what was written since `position`, between two texts. True unless it is being asked. */
  isAccepted(before, position, after) {
    return this.accepts?.(`${before} ${this.pieces.slice(position).join(" ")} ${after}`) ?? true;
  }
  leaveOut(from, end, isFunction) {
    this.unparsed.push({ first: this.words.tokenIndex(from), last: this.words.tokenIndex(end - 1), isFunction });
  }
  finish(isType2) {
    return {
      text: this.pieces.join(" "),
      pieceTokens: this.pieceTokens,
      parts: this.parts,
      notes: {
        folds: this.folds.length === 0 ? NO_FOLDS : new Map(this.folds.map((fold) => [fold.first, fold])),
        asides: this.visibleAsides(),
        scopeChanges: this.scopeChanges,
        functionCount: this.functionCount,
        unparsed: this.unparsed,
        isChecked: this.surroundings.isChecked,
        isType: isType2
      }
    };
  }
  /** Those inside a fold or another aside belong to its fragments. */
  visibleAsides() {
    if (this.words.asides.length === 0 && this.asides.length === 0) return this.asides;
    const all = [...this.words.asides, ...this.asides].sort((a, b) => a.from - b.from);
    let covered = 0;
    let fold = 0;
    return all.filter(({ from, to }) => {
      while ((this.folds[fold]?.last ?? Infinity) < from) fold++;
      if (from < covered || (this.folds[fold]?.first ?? Infinity) < from) return false;
      covered = to;
      return true;
    });
  }
  addFold(end, hasKeyword, operands, piece) {
    const { words: words2 } = this;
    this.folds.push({ first: words2.tokenIndex(this.at), last: words2.tokenIndex(end - 1), hasKeyword, operands });
    this.take(piece);
    this.at = end;
  }
  insert(position, piece) {
    if (position === this.pieces.length) {
      this.pieces.push(piece);
      this.pieceTokens.push(NO_TOKEN);
    } else {
      this.pieces.splice(position, 0, piece);
      this.pieceTokens.splice(position, 0, NO_TOKEN);
    }
  }
};

// engine/syntax/respell/respell.ts
function respellDeclaration(surroundings, accepts) {
  const words2 = new Words(surroundings.declaration.tokens, surroundings.dialect);
  const w = new Writer(words2, surroundings, new Scope(), accepts);
  while (w.at < words2.length) declarationOrNothing(w, "file");
  return w.finish(false);
}
function scopeAt(changes, tokenIndex) {
  let low = 0;
  for (let high = changes.length; high - low > 1; ) {
    const middle = low + high >> 1;
    if ((changes[middle]?.at ?? 0) <= tokenIndex) low = middle;
    else high = middle;
  }
  return changes[low]?.scope;
}
function respellFragment(surroundings, range, outer) {
  const words2 = new Words(surroundings.declaration.tokens, surroundings.dialect, range.from, range.to);
  const w = new Writer(words2, surroundings, new Scope(scopeAt(outer.scopeChanges, range.from)));
  const holdsType = words2.word(0) === "auto" || isType(w, 0) === "yes";
  const isWritten = w.attempt(() => {
    w.guide("int", "x", "=");
    if (holdsType) {
      w.guide("sizeof", "(");
      typeDescriptor(w);
    } else {
      w.wrapper("(");
      expression(w, "full");
    }
    w.guide(")", ";");
    return w.at === words2.length;
  });
  return isWritten ? w.finish(holdsType) : void 0;
}

// engine/syntax/translation-unit.ts
var lastParses = /* @__PURE__ */ new WeakMap();
var Unit = class _Unit {
  dialect;
  stretches = [];
  usingDirectives = [];
  namespaces;
  options;
  systemFiles;
  index;
  sectionStarts = /* @__PURE__ */ new Map();
  queries = /* @__PURE__ */ new Map();
  trees = /* @__PURE__ */ new Map();
  stretchesByPath;
  counterparts = /* @__PURE__ */ new Map();
  mentions = /* @__PURE__ */ new Map();
  allDeclarations;
  lease = { unit: this };
  constructor({ runs, systemFiles }, options) {
    this.options = options;
    this.systemFiles = systemFiles;
    this.dialect = options.dialect;
    const sections = [];
    let count = 0;
    for (const section of splitRuns(runs, this.dialect)) {
      if (this.sectionStarts.has(section)) continue;
      sections.push(section);
      this.sectionStarts.set(section, count);
      count += section.declarations.length;
      if (section.declarations.length > 0) this.stretches.push(section.declarations);
      for (const directive of section.usingDirectives) this.usingDirectives.push(directive);
    }
    this.index = new NameIndex(sections, this.dialect);
    this.namespaces = this.index.namespaces;
  }
  get declarations() {
    return this.allDeclarations ??= this.stretches.flat();
  }
  named(name2) {
    const found = [];
    for (const { declaration: declaration2 } of this.index.entriesOf(name2)) if (declaration2 !== found.at(-1)) found.push(declaration2);
    return found;
  }
  queriesOf(declaration2) {
    return this.queries.get(declaration2) ?? [];
  }
  answer(query) {
    return answerQuery(query, this.index);
  }
  isSystemFile(file) {
    return this.systemFiles.has(file);
  }
  mentioning(spelling, path) {
    let mentions = this.mentions.get(path);
    if (!mentions) this.mentions.set(path, mentions = new Mentions(this.stretchesOf(path), path));
    return mentions.of(spelling);
  }
  mentioningAtEnd(spelling) {
    return this.mentioning(spelling, this.stretches.at(-1)?.at(-1)?.file.path ?? "");
  }
  positionOf(declaration2) {
    const { section, indexInSection } = declaration2;
    const start = this.sectionStarts.get(section);
    return start === void 0 ? -1 : start + indexInSection;
  }
  treeOf(declaration2) {
    let tree = this.trees.get(declaration2);
    if (!tree) this.trees.set(declaration2, tree = this.parseDeclaration(declaration2));
    return tree;
  }
  counterpartOf(declaration2) {
    if (this.positionOf(declaration2) >= 0) return declaration2;
    const { path } = declaration2.file;
    let index = this.counterparts.get(path);
    if (!index) this.counterparts.set(path, index = new CounterpartIndex(this.stretchesOf(path)));
    return index.find(declaration2);
  }
  compare(a, b) {
    return this.positionOf(a) - this.positionOf(b);
  }
  releaseTrees() {
    this.lease.unit = void 0;
    this.lease = { unit: this };
    this.trees.clear();
    this.queries.clear();
  }
  stretchesOf(path) {
    if (!this.stretchesByPath) {
      this.stretchesByPath = /* @__PURE__ */ new Map();
      for (const { declarations, paths } of this.sectionStarts.keys()) {
        for (const each of paths) append(this.stretchesByPath, each, declarations);
      }
    }
    return this.stretchesByPath.get(path) ?? [];
  }
  parseDeclaration(declaration2) {
    const grammar = this.options.parser.grammar(grammarOf(this.dialect));
    let last = lastParses.get(declaration2);
    if (!last || !this.readsAlike(declaration2, last, grammar)) {
      const queries = [];
      const parsed = parseWhatFits(grammar, this.surroundings(declaration2, grammar, queries));
      last = {
        parsed,
        queries,
        answers: queries.map((query) => this.answer(query)),
        tree: void 0,
        user: this.lease
      };
      lastParses.set(declaration2, last);
    } else if (last.user.unit) {
      last = { ...last, queries: [...last.queries], answers: [...last.answers], tree: void 0 };
      lastParses.set(declaration2, last);
    }
    this.queries.set(declaration2, last.queries);
    last.user = this.lease;
    let tree = last.tree?.deref();
    if (!tree) {
      tree = new Tree(declaration2, last.parsed, _Unit.fragmentParser(declaration2, last, grammar));
      last.tree = new WeakRef(tree);
    }
    return tree;
  }
  readsAlike({ file }, { parsed, queries, answers }, grammar) {
    return parsed.matcher === grammar.matcher && parsed.notes.isChecked === this.options.isChecked(file) && queries.every((query, at) => this.answer(query) === answers[at]);
  }
  surroundings(declaration2, grammar, queries) {
    const isChecked = this.options.isChecked(declaration2.file);
    const isWhole = isChecked && grammar.hasFullQueries;
    return { declaration: declaration2, dialect: this.dialect, index: new NotingIndex(this.index, queries), isChecked, isWhole };
  }
  static fragmentParser(declaration2, last, grammar) {
    return (range, outer) => {
      const { queries, answers } = last;
      const unit = last.user.unit;
      const respelling = respellFragment(unit.surroundings(declaration2, grammar, queries), range, outer);
      for (const query of queries.slice(answers.length)) answers.push(unit.answer(query));
      return respelling && parse(grammar, respelling, false);
    };
  }
};
function parseWhatFits(grammar, surroundings) {
  const attempts = [
    void 0,
    (text) => grammar.parse(text, false) !== void 0,
    () => false
  ];
  for (const accepts of attempts) {
    const parsed = parse(grammar, respellDeclaration(surroundings, accepts), surroundings.isChecked);
    if (parsed) return parsed;
  }
  throw new Error("tree-sitter cannot parse an empty text");
}
function parse(grammar, respelling, withMatches) {
  const { text, pieceTokens, parts, notes } = respelling;
  const flat = grammar.parse(text, withMatches);
  const rows = flat && splice(flat.rows, pieceTokens, parts, grammar.parsePart);
  return rows && { rows, notes, symbols: flat.symbols, matcher: grammar.matcher, fullMatches: flat.matches };
}
function openUnit(preprocessed, options) {
  return new Unit(preprocessed, options);
}

export {
  Preprocessor,
  Analysis,
  openUnit
};
