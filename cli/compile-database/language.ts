/** The language that a command compiles its file as, where that is not left to the file's name. */
import { languageOfPath } from '../../engine/preprocess/language.ts';
import type { Language } from '../../engine/targets/dialect.ts';
import { readOptions, valuesOf } from './options.ts';
import type { CompilerCall } from './words.ts';

/** By the value of `-x`, or the letter of `/TC` and `/TP`. */
const LANGUAGES: readonly (readonly [RegExp, Language | undefined])[] = [
  [/^(c|c-header|cpp-output|C)$/, 'c'],
  [/^(c\+\+(-.+)?|[Pp])$/, 'c++'],
  [/^(cu|cuda)$/, 'cuda'],
  [/^cl(-header)?$/, 'opencl'],
  [/^none$/, undefined],
];
const CXX_DRIVER = /(^|-)(g|c|clang)\+\+(-[\d.]+)?$/;

export function languageOf(call: CompilerCall, file: string): Language | undefined {
  // For GCC and clang, `-x` bears on the files after it.
  const isPositional = !call.isMicrosoft && !call.compiler.startsWith('nvcc');
  const name = file.replace(/.*[\\/]/s, '/').replace(/^\/?/, '/');
  const end = isPositional ? call.words.findLastIndex((word) => `/${word}`.endsWith(name)) : -1;
  const written = valuesOf(readOptions(end < 0 ? call : { ...call, words: call.words.slice(0, end) }), 'language');
  // Intel's `-xHost` and its kin name no language.
  const known = written.flatMap((value) => LANGUAGES.filter(([pattern]) => pattern.test(value)));
  const isCxxByDriver = CXX_DRIVER.test(call.compiler) && languageOfPath(file) === 'c';
  return known.at(-1)?.[1] ?? (isCxxByDriver ? 'c++' : undefined);
}
