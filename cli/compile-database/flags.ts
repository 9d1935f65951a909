/** From a command's options to the flags that the engine takes. */
import { parseStandard } from '../../engine/preprocess/language.ts';
import type { CompileFlags } from '../../engine/preprocess/unit.ts';
import { parseMacro } from '../arguments/compiler-flags.ts';
import { childOf, statOf } from '../paths.ts';
import { lastValue, type Option, type OptionName, valuesOf } from './options.ts';

/** A compiler searches these last however they are named, and the built-in headers stand in for them. */
const HOST_FOLDER = /^\/usr\/include(\/\w+-linux-\w+)?$/;
const OFTEN_SHADOWED = 'assert ctype endian errno limits locale math memory signal stdint stdio stdlib string time'
  .split(' ')
  .map((name) => `${name}.h`);

/** `locate` gives the place on this machine of a path in the command. */
export function flagsOf(options: readonly Option[], locate: (written: string) => string): CompileFlags {
  const sysroot = lastValue(options, 'sysroot') ?? '';
  const folders = (name: OptionName): string[] =>
    valuesOf(options, name)
      .map((written) => locate(written.replace(/^(=|\$SYSROOT)/, () => sysroot)))
      .filter((folder) => !HOST_FOLDER.test(folder));
  // The engine searches every folder for `<time.h>` first, which `-iquote` and `-idirafter` are there to prevent.
  const shadowsNothing = (folder: string): boolean => !OFTEN_SHADOWED.some((name) => statOf(childOf(folder, name)));
  const includePaths = [...new Set([...folders('quoteFolder').filter(shadowsNothing), ...folders('folder')])];
  const systemIncludePaths = [
    ...new Set([...folders('systemFolder'), ...folders('lastFolder').filter(shadowsNothing)]),
  ];
  // A header that is not in the command's folder is left for the engine to look up, or to report as missing.
  const header = (written: string): string => (statOf(locate(written))?.isFile() ? locate(written) : written);
  return {
    standards: valuesOf(options, 'standard').flatMap(standardNames),
    includePaths,
    systemIncludePaths,
    macros: options.flatMap(({ name, value }) =>
      name === 'define' || name === 'undefine' ? (parseMacro(name === 'define' ? '-D' : '-U', value) ?? []) : [],
    ),
    forcedIncludes: [...new Set([...valuesOf(options, 'macrosFrom'), ...valuesOf(options, 'include')].map(header))],
    strictAliasing: lastValue(options, 'aliasing') !== 'relaxed',
  };
}

function standardNames(written: string): string[] {
  if (written === 'ansi') return ['c89', 'c++98'];
  const name = written
    .replace(/^cpp/, 'c++')
    .replace(/preview$/, '')
    .replace(/^clatest$/, 'c23');
  return parseStandard(name) ? [name] : [];
}
