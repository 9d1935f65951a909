// The macros that a compiler defines before the first line: those of the language, of the compiler, of the types
// (the same GCC-style set on every target, which the built-in headers rest on), and the target's own, which win.
import { type Dialect, isCxx } from './dialect.ts';
import { type Macros, typeMacros } from './predefined-types.ts';
import type { Target } from './target.ts';

const C_VERSIONS: Readonly<Record<number, string>> = {
  1999: '199901L',
  2011: '201112L',
  2017: '201710L',
  2023: '202311L',
};

const CXX_VERSIONS: Readonly<Record<number, string>> = {
  1998: '199711L',
  2011: '201103L',
  2014: '201402L',
  2017: '201703L',
  2020: '202002L',
  2023: '202302L',
  2026: '202400L',
};

/** By the year of the standard, the values of `__cpp_*` that it brings or raises. */
const CXX_FEATURES: Readonly<Record<number, Readonly<Record<string, number>>>> = {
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
    variadic_templates: 200704,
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
    variable_templates: 201304,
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
    variadic_using: 201611,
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
    using_enum: 201907,
  },
  2023: { constexpr: 202110, if_consteval: 202106, multidimensional_subscript: 202110, size_t_suffix: 202011 },
};

/** The entries of a table by year that are in force in `year`, oldest first. */
function upTo<T>(table: Readonly<Record<number, T>>, year: number): T[] {
  return Object.entries(table).flatMap(([since, entry]) => (Number(since) <= year ? [entry] : []));
}

function cMacros(year: number): Macros {
  const version = upTo(C_VERSIONS, year).at(-1);
  return version === undefined ? {} : { __STDC_VERSION__: version };
}

function cxxMacros(year: number): Macros {
  const macros: Macros = { __cplusplus: upTo(CXX_VERSIONS, year).at(-1) ?? '199711L' };
  for (const features of upTo(CXX_FEATURES, year)) {
    for (const [name, value] of Object.entries(features)) macros[`__cpp_${name}`] = `${value}L`;
  }
  return macros;
}

function languageMacros({ language, version }: Dialect): Macros {
  switch (language) {
    case 'c':
      return cMacros(version);
    case 'c++':
      return cxxMacros(version);
    case 'cuda':
      return {
        ...cxxMacros(version),
        __CUDACC__: '1',
        __NVCC__: '1',
        __CUDACC_VER_MAJOR__: '12',
        __CUDACC_VER_MINOR__: '0',
        __CUDACC_VER_BUILD__: '140',
      };
    case 'opencl':
      return {
        ...cMacros(1999),
        __OPENCL_VERSION__: String(version),
        __OPENCL_C_VERSION__: String(version),
        CL_VERSION_1_0: '100',
        CL_VERSION_1_1: '110',
        CL_VERSION_1_2: '120',
        CL_VERSION_2_0: '200',
        CL_VERSION_3_0: '300',
      };
  }
}

function gccMacros(dialect: Dialect): Macros {
  const macros: Macros = {
    __GNUC__: '12',
    __GNUC_MINOR__: '2',
    __GNUC_PATCHLEVEL__: '0',
    __VERSION__: '"12.2.0"',
    __USER_LABEL_PREFIX__: '',
    __REGISTER_PREFIX__: '',
    [dialect.version === 1989 ? '__GNUC_GNU_INLINE__' : '__GNUC_STDC_INLINE__']: '1',
  };
  if (!isCxx(dialect)) return macros;
  if (dialect.version >= 2011) macros.__GXX_EXPERIMENTAL_CXX0X__ = '1';
  return { ...macros, __GNUG__: '12', __GXX_RTTI: '1', __GXX_WEAK__: '1', __EXCEPTIONS: '1' };
}

function msvcMacros(dialect: Dialect): Macros {
  if (!isCxx(dialect)) return {};
  return {
    _MSVC_LANG: '__cplusplus',
    _CPPRTTI: '1',
    _CPPUNWIND: '1',
    _NATIVE_WCHAR_T_DEFINED: '1',
    _WCHAR_T_DEFINED: '1',
  };
}

function compilerMacros(target: Target, dialect: Dialect): Macros {
  // CUDA has GNU extensions on any host, but presents itself as the host's compiler.
  if ('_MSC_VER' in target.macros) return msvcMacros(dialect);
  return target.gnuExtensions ? gccMacros(dialect) : {};
}

const COMMON: Macros = {
  __CASTLINT__: '1',
  __STDC__: '1',
  __STDC_HOSTED__: '1',
  __STDC_UTF_16__: '1',
  __STDC_UTF_32__: '1',
  __ATOMIC_RELAXED: '0',
  __ATOMIC_CONSUME: '1',
  __ATOMIC_ACQUIRE: '2',
  __ATOMIC_RELEASE: '3',
  __ATOMIC_ACQ_REL: '4',
  __ATOMIC_SEQ_CST: '5',
};

/** One `#define` line for each predefined macro. */
export function predefinedMacros(target: Target, dialect: Dialect): string {
  const macros = {
    ...COMMON,
    ...languageMacros(dialect),
    ...compilerMacros(target, dialect),
    ...typeMacros(target),
    ...target.macros,
  };
  return Object.entries(macros)
    .map(([name, body]) => `#define ${name} ${body}\n`)
    .join('');
}
