/**
 * Flags spelled as GCC spells them. They are taken out before the rest is parsed, because they break the usual
 * conventions: one dash before a long name, values joined to the flag, and an order that matters.
 */
import { parseStandard, STANDARD_NAMES } from '../../engine/preprocess/language.ts';
import { type CompileFlags, NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { UsageError } from '../errors.ts';
import { absolutePath, existingPath, realPath, statOf } from '../paths.ts';
import { unknownWord } from '../spelling.ts';

export const COMPILER_FLAGS = [
  { name: '-I', operand: 'DIR', description: 'Look for headers here' },
  { name: '-isystem', operand: 'DIR', description: 'Look for system headers here' },
  { name: '-D', operand: 'NAME[=VALUE]', description: 'Define a macro' },
  { name: '-U', operand: 'NAME', description: 'Undefine a macro' },
  { name: '-include', operand: 'FILE', description: 'Read this header before each file' },
  { name: '-fno-strict-aliasing', operand: undefined, description: 'The code is built without type-based aliasing' },
] as const;

export interface CompilerFlag {
  readonly name: (typeof COMPILER_FLAGS)[number]['name'];
  readonly value: string;
}

const DEFINITION = /^([\p{ID_Start}_$][\p{ID_Continue}$]*(?:\([^()]*\))?)(?:=(.*))?$/su;
const MACRO_NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;

export function takeCompilerFlags(words: readonly string[]): { flags: CompilerFlag[]; rest: string[] } {
  const flags: CompilerFlag[] = [];
  const rest: string[] = [];
  const queue = words.values();
  for (const word of queue) {
    const flag = COMPILER_FLAGS.find(({ name, operand }) => (operand ? word.startsWith(name) : word === name));
    if (word === '-p' || word.startsWith('-p=')) {
      rest.push(`--compile-commands${word.slice(2)}`);
    } else if (!flag) {
      rest.push(word.startsWith('-std=') ? `-${word}` : word);
    } else if (!flag.operand) {
      flags.push({ name: flag.name, value: '' });
    } else {
      const value = word.slice(flag.name.length) || queue.next().value;
      if (!value || value.startsWith('-'))
        throw new UsageError(`${flag.name} needs a value: ${flag.name} ${flag.operand}`);
      flags.push({ name: flag.name, value });
    }
  }
  return { flags, rest };
}

export function toCompileFlags(flags: readonly CompilerFlag[], cwd: string): CompileFlags {
  const valuesOf = (wanted: CompilerFlag['name']): string[] =>
    flags.filter(({ name }) => name === wanted).map(({ value }) => value);
  // Like a compiler, accept a folder that is not there: builds often name ones that they have yet to make.
  const folder = (given: string): string => {
    const location = absolutePath(cwd, given);
    return statOf(location) ? realPath(location) : location;
  };
  const includePaths = valuesOf('-I').map(folder);
  const systemIncludePaths = valuesOf('-isystem').map(folder);
  const forcedInclude = (given: string): string => {
    const found = [cwd, ...includePaths, ...systemIncludePaths]
      .map((base) => absolutePath(base, given))
      .find((location) => statOf(location)?.isFile());
    if (found !== undefined) return realPath(found);
    existingPath(cwd, given, '-include file');
    throw new UsageError(`-include file '${given}' is not a file`);
  };
  return {
    ...NO_FLAGS,
    includePaths,
    systemIncludePaths,
    macros: flags.filter(({ name }) => name === '-D' || name === '-U').map(toMacro),
    forcedIncludes: valuesOf('-include').map(forcedInclude),
    strictAliasing: valuesOf('-fno-strict-aliasing').length === 0,
  };
}

/** Undefined for what a compiler would refuse. */
export function parseMacro(flag: CompilerFlag['name'], text: string): CompileFlags['macros'][number] | undefined {
  if (flag === '-U') return MACRO_NAME.test(text) ? { name: text } : undefined;
  const [, name, body] = DEFINITION.exec(text) ?? [];
  return name === undefined ? undefined : { name, value: body ?? '1' };
}

function toMacro({ name, value }: CompilerFlag): CompileFlags['macros'][number] {
  const macro = parseMacro(name, value);
  if (macro) return macro;
  if (name === '-U') throw new UsageError(`'${value}' is not a macro name; write -U NAME`);
  throw new UsageError(`'${value}' is not a macro definition; write -D NAME or -D NAME=VALUE`);
}

export function checkedStandards(names: readonly string[]): readonly string[] {
  const unknown = names.find((name) => !parseStandard(name));
  if (unknown !== undefined) throw unknownWord('standard', unknown, STANDARD_NAMES);
  return names;
}
