import { describe, expect, it } from 'vitest';
import { cudaTargetFor, findTarget, TARGETS } from '../../engine/targets/index.ts';
import { predefinedMacros } from '../../engine/targets/predefined.ts';

function macrosOf(target, language = 'c', version = 2017) {
  const text = predefinedMacros(typeof target === 'string' ? findTarget(target) : target, { language, version });
  return Object.fromEntries(
    text
      .slice(0, -1)
      .split('\n')
      .map((line) => /^#define (\S+) (.*)$/.exec(line).slice(1)),
  );
}

describe('predefined macros', () => {
  it.each([
    [
      'x86_64-linux',
      {
        __LP64__: '1',
        __LONG_MAX__: '9223372036854775807L',
        __INT_FAST16_TYPE__: 'long',
        __UINT16_MAX__: '65535',
        __CASTLINT_PRI64__: '"l"',
        __LDBL_DIG__: '18',
        __LDBL_MIN_10_EXP__: '(-4931)',
      },
    ],
    [
      'x86_64-windows',
      { __SIZE_TYPE__: 'unsigned long long', __WCHAR_MAX__: '65535', __WCHAR_MIN__: '0', '__UINT64_C(c)': 'c##ULL' },
    ],
    ['arm64-macos', { __INT64_TYPE__: 'long long', __INTMAX_TYPE__: 'long', __USER_LABEL_PREFIX__: '_' }],
    [
      'mips-linux',
      {
        __BYTE_ORDER__: '__ORDER_BIG_ENDIAN__',
        __DBL_MAX_10_EXP__: '308',
        __DBL_MIN_EXP__: '(-1021)',
        __FLT_DECIMAL_DIG__: '9',
      },
    ],
    ['cortex-m0', { __CHAR_UNSIGNED__: '1', __ARM_ARCH: '6', __BIGGEST_ALIGNMENT__: '8' }],
    [
      'avr',
      {
        __UINT16_MAX__: '65535U',
        '__INT32_C(c)': 'c##L',
        '__INT16_C(c)': 'c',
        __CASTLINT_PRI32__: '"l"',
        __DBL_MANT_DIG__: '24',
        __CHAR32_TYPE__: 'unsigned long',
      },
    ],
  ])('describe %s', (name, expected) => {
    expect(macrosOf(name)).toMatchObject(expected);
  });

  it('present GCC only where it could be the compiler', () => {
    expect(TARGETS.filter((target) => !('__GNUC__' in macrosOf(target))).map(({ name }) => name)).toEqual([
      'x86_64-windows',
      'rl78',
      'stm8',
    ]);
    expect(macrosOf(cudaTargetFor([findTarget('x86_64-windows')]), 'cuda')).not.toHaveProperty('__GNUC__');
  });

  it.each([
    ['c', 1989, '__STDC_VERSION__', undefined],
    ['c', 2017, '__STDC_VERSION__', '201710L'],
    ['c', 2017, '__cplusplus', undefined],
    ['c++', 2003, '__cplusplus', '199711L'],
    ['c++', 2014, '__cpp_if_constexpr', undefined],
    ['c++', 2017, '__cpp_constexpr', '201603L'],
    ['c++', 2020, '__STDC_VERSION__', undefined],
    ['cuda', 2017, '__CUDACC__', '1'],
    ['cuda', 2017, '__CUDA_ARCH__', undefined],
    ['opencl', 200, '__OPENCL_C_VERSION__', '200'],
  ])('on a host in %s %i, %s is %s', (language, version, name, body) => {
    expect(macrosOf('x86_64-linux', language, version)[name]).toBe(body);
  });

  it.each(TARGETS)('give $name the whole set that the headers use, and no SIMD features', (target) => {
    const names = Object.keys(macrosOf(target));
    const shared = Object.keys(macrosOf('x86_64-linux')).filter((name) =>
      /_(TYPE|MAX)__$|_C\(c\)$|^__CASTLINT/.test(name),
    );
    expect(names).toEqual(expect.arrayContaining(shared));
    expect(names.filter((name) => /SSE|MMX|AVX|NEON/.test(name))).toEqual([]);
  });
});
