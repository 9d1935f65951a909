// The compilers' built-in functions that no prototype can describe.
import type { SyntaxNode } from '../syntax/tree.ts';
import type { Analysis } from './analysis.ts';
import { typeOf, valueTypeOf, writtenType } from './expression-types.ts';
import { isName, resolve } from './names.ts';
import { argumentsOf, calleeName, foldedOperand, templateArgumentsOf } from './nodes.ts';
import { openclCallType } from './opencl-builtins.ts';
import { selectedBy } from './selection.ts';
import { decayed, pointeeOf } from './type-relations.ts';
import { UNKNOWN, VOID } from './types.ts';
import type { Type } from './types.ts';

const RETURNS_NOTHING =
  /^__(builtin_va_(start|end|copy)|atomic_(store|store_n|load|exchange|clear|\w+_fence)|sync_(synchronize|lock_release))$/;
const RETURNS_BOOL =
  /^__(atomic_(compare_exchange|test_and_set|\w+_lock_free)|sync_bool_|builtin_(add|sub|mul)_overflow)/;
const RETURNS_POINTEE = /^__(c11_)?(atomic|sync)_/;

/** The type that `va_arg` is asked for. */
export function variadicArgumentType(call: SyntaxNode, analysis: Analysis): Type {
  const placeholder = argumentsOf(call)[1];
  const written = placeholder?.operands ? foldedOperand(placeholder, 0) : placeholder;
  return written ? writtenType(written, analysis) : UNKNOWN;
}

/** Undefined for a call of anything else. */
export function builtinCallType(call: SyntaxNode, analysis: Analysis): Type | undefined {
  const name = calleeName(call);
  const callee = call.child('function');
  if (name === undefined || !callee || !isName(callee)) return undefined;
  if (name === 'bit_cast') {
    const written = templateArgumentsOf(callee)?.[0];
    return written && writtenType(written, analysis);
  }
  if (!name.startsWith('__')) {
    const isOpenCl = analysis.dialect.language === 'opencl' && !resolve(callee, analysis);
    return isOpenCl
      ? openclCallType(
          name,
          argumentsOf(call).map((each) => valueTypeOf(each, analysis)),
          analysis,
        )
      : undefined;
  }
  switch (name) {
    case '__builtin_va_arg':
      return variadicArgumentType(call, analysis);
    case '__builtin_expect':
    case '__builtin_expect_with_probability':
      return analysis.basic.long;
    case '__builtin_constant_p':
    case '__builtin_classify_type':
      return analysis.basic.int;
    case '__builtin_choose_expr': {
      const chosen = selectedBy(call, analysis);
      return chosen ? typeOf(chosen, analysis) : UNKNOWN;
    }
  }
  if (RETURNS_NOTHING.test(name)) return VOID;
  if (RETURNS_BOOL.test(name)) return analysis.basic.bool;
  return RETURNS_POINTEE.test(name) ? decayed(pointeeOf(valueTypeOf(argumentsOf(call)[0], analysis))) : undefined;
}
