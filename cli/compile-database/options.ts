/** Picks the options that matter out of a compiler's words, under one name whichever compiler spells them. */
import type { CompilerCall } from './words.ts';

export type OptionName =
  | 'quoteFolder'
  | 'folder'
  | 'systemFolder'
  | 'lastFolder'
  | 'sysroot'
  | 'define'
  | 'undefine'
  | 'include'
  | 'macrosFrom'
  | 'language'
  | 'standard'
  | 'aliasing'
  | 'triple'
  | 'appleArch'
  | 'cpu'
  | 'arch'
  | 'mcu'
  | 'width'
  | 'thumb'
  | 'hostCompiler'
  | 'char'
  | 'enums'
  | 'wchar';

export interface Option {
  readonly name: OptionName;
  readonly value: string;
}

/** The value is the third item, else the pattern's group, else the next word. With no name, it is only stepped over. */
type Spelling = readonly [RegExp, OptionName | undefined, string?];

/** The value is joined to the flag, or is the next word. */
function short(flags: string): RegExp {
  return new RegExp(`^(?:${flags})(.+)?$`, 's');
}

/** The value follows `=`, or is the next word. */
function long(flags: string): RegExp {
  return new RegExp(`^(?:${flags})(?:=(.*))?$`, 's');
}

const COMMON: readonly Spelling[] = [
  [/^-(?:X(?:linker|assembler|ptxas|nvlink|cudafe|fatbin|analyzer|arch_\w+)|mllvm|include-pch)$/, undefined],
  [/^-I-$/, undefined, ''],
  [short('-I'), 'folder'],
  [long('--include-directory|--include[-_]path'), 'folder'],
  [short('-iquote'), 'quoteFolder'],
  [short('-idirafter|-isystem-after'), 'lastFolder'],
  [short('-isystem|-cxx-isystem'), 'systemFolder'],
  [long('--system-include|--system_include_dir'), 'systemFolder'],
  [long('--sysroot'), 'sysroot'],
  [short('-isysroot'), 'sysroot'],
  [short('-D'), 'define'],
  [long('--define(?:-macro)?'), 'define'],
  [short('-U'), 'undefine'],
  [long('--undefine(?:-macro)?'), 'undefine'],
  [long('--include|--pre-?include'), 'include'],
  [short('-include=?'), 'include'],
  [short('--?imacros=?'), 'macrosFrom'],
  [short('-x=?'), 'language'],
  [long('--x|--language'), 'language'],
  [long('--?std|-cl-std'), 'standard'],
  [/^--(c(?:89|90|99|11|(?:pp|\+\+)\d\d))$/, 'standard'],
  [/^-(ansi)$/, 'standard'],
  [/^-fstrict-aliasing$/, 'aliasing', 'strict'],
  [/^-(?:fno-strict-aliasing|relaxed-aliasing)$/, 'aliasing', 'relaxed'],
  [long('--?target|-triple'), 'triple'],
  [/^-arch$/, 'appleArch'],
  [long('-mcpu|--cpu'), 'cpu'],
  [long('-march'), 'arch'],
  [long('-mmcu'), 'mcu'],
  [/^-m(32|64|x32)$/, 'width'],
  [/^-m(thumb|arm)$/, 'thumb'],
  [/^-m(stm8)$/, 'mcu'],
  [long('-ccbin|--compiler-bindir'), 'hostCompiler'],
  [/^-(?:fsigned-char|fno-unsigned-char|-signed_chars|-char_is_signed)$/, 'char', 'signed'],
  [/^-(?:funsigned-char|fno-signed-char|-unsigned_chars|-char_is_unsigned)$/, 'char', 'unsigned'],
  [/^-fshort-enums$/, 'enums', 'short'],
  [/^-(?:fno-short-enums|-enum_is_int)$/, 'enums', 'int'],
  [/^-fshort-wchar$/, 'wchar', 'short'],
  [/^-fno-short-wchar$/, 'wchar', 'usual'],
];

const GNU: readonly Spelling[] = [[/^-(?:o|M[FTQJ]|-param)$/, undefined], ...COMMON];
const KEIL: readonly Spelling[] = [[short('-J'), 'systemFolder'], ...GNU];
const MICROSOFT: readonly Spelling[] = [
  [short('/I'), 'folder'],
  [short('[-/](?:external:I|imsvc)'), 'systemFolder'],
  [short('/D'), 'define'],
  [short('/U'), 'undefine'],
  [short('[-/]FI'), 'include'],
  [/^[-/]std:(.+)$/, 'standard'],
  [/^[-/]T([CP](?=$)|[cp])/, 'language'],
  [/^[-/]J$/, 'char', 'unsigned'],
  ...COMMON,
];

const COMMA_LISTS: readonly OptionName[] = ['folder', 'systemFolder', 'define', 'undefine', 'include'];

export function readOptions({ compiler, isMicrosoft, words }: CompilerCall): Option[] {
  const spellings = isMicrosoft ? MICROSOFT : compiler === 'armcc' ? KEIL : GNU;
  const options: Option[] = [];
  const queue = words.values();
  for (const word of queue) {
    if (word === '--' || (isMicrosoft && /^[-/]link$/.test(word))) break;
    const [pattern, name, fixed] = spellings.find(([each]) => each.test(word)) ?? [];
    if (!pattern) continue;
    const value = fixed ?? pattern.exec(word)?.[1] ?? queue.next().value;
    if (!name || !value) continue;
    if (compiler === 'nvcc' && COMMA_LISTS.includes(name)) {
      options.push(...nvccList(value).map((each) => ({ name, value: each })));
    } else {
      options.push({ name, value: isMicrosoft && name === 'define' ? value.replace(/^(\w+)#/, '$1=') : value });
    }
  }
  return options;
}

/** nvcc takes `-I=a,b` for `-Ia -Ib`; a quoted or escaped comma stays. */
function nvccList(value: string): string[] {
  const items = value.replace(/^=/, '').match(/(?:"[^"]*"|\\,|[^,])+/g) ?? [];
  return items.map((item) => item.replaceAll('\\,', ','));
}

export function valuesOf(options: readonly Option[], wanted: OptionName): string[] {
  return options.filter(({ name }) => name === wanted).map(({ value }) => value);
}

export function lastValue(options: readonly Option[], wanted: OptionName): string | undefined {
  return options.findLast(({ name }) => name === wanted)?.value;
}
