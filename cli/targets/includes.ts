/**
 * Which platforms each file is written for, judged by the headers that it includes, directly or through the other
 * files given. Directives are only skimmed: the real preprocessor needs the targets that this helps to choose.
 */
import path from 'node:path';

/** `platform` is a target's name, or one of the two below. The first entry that fits a header's name wins. */
export const POSIX = 'posix';
export const ARDUINO = 'arduino';
export const WINDOWS = 'x86_64-windows';

const PLATFORM_HEADERS: readonly (readonly [platform: string, header: RegExp])[] = [
  [WINDOWS, /^(windows|winsock2?|ws2tcpip|windef|winbase|tchar|ntddk|wdm|afxwin|atlbase)\.h$/],
  [POSIX, /^(pthread|dlfcn|termios|poll|syslog|pwd|dirent|sys\/(mman|wait|ioctl|epoll|un)|linux\/.+)\.h$/],
  [ARDUINO, /^(arduino|wprogram|avr\/pgmspace)\.h$/],
  ['avr', /^(avr\/.+|util\/(delay|atomic|twi|setbaud)|ioavr|inavr)\.h$/],
  ['msp430', /^(msp430\w*|io430\w*)\.h$/],
  ['stm8', /^(io)?stm8\w*\.h$/],
  ['rl78', /^(iorl78\w*|ior5f1\w+)\.h$/],
  ['xtensa', /^(esp_(system|log|err|wifi|event|timer)|esp8266\w+|xtensa\/.+|freertos\/freertos)\.h$/],
  ['cortex-m0', /^(core_cm(0|0plus|23)|armcm0\w*|stm32[fglcu]0\w+|samd[12]1\w*|nrf51\w*|pico\/stdlib)\.h$/],
  ['cortex-m4', /^(core_cm(3|4|7|33)|armcm[347]\w*|stm32\w+|nrf52\w*|sam[de]5\w+|tm4c\w+|lpc17xx|em_device)\.h$/],
];

/** A comment or string, to be stepped over, or a directive's name and the rest of its line. */
const PIECE = /\/\*[^]*?(?:\*\/|$(?![^]))|\/\/.*|"(?:[^"\\\r\n]|\\.)*"|^[ \t]*#[ \t]*(\w+)((?:[^/\r\n]|\/(?![/*]))*)/gm;
const INCLUDE_LINE = /#[ \t]*include[^\r\n]*/g;
const INCLUDED_NAME = /^\s*[<"]([^>"]+)[>"]/;
const NEGATIVE_TEST = /^(?:ifndef\s+|if\s*!\s*defined[\s(]+)(\w+)/;

export interface Include {
  /** In lower case, with forward slashes. */
  readonly name: string;
  /** Whether it stands inside an `#if` other than the file's include guard. */
  readonly conditional: boolean;
}

/** Stepping over comments and strings is slow, and nearly all of them come after the includes. */
function upToLastInclude(text: string): string {
  const last = [...text.matchAll(INCLUDE_LINE)].at(-1);
  return last ? text.slice(0, last.index + last[0].length) : '';
}

export function skimIncludes(text: string): Include[] {
  const directives = [...upToLastInclude(text).matchAll(PIECE)].flatMap(([, name, rest = '']) =>
    name ? [{ name, rest }] : [],
  );
  const [first, second] = directives.filter(({ name }) => name !== 'pragma');
  const tested = first && NEGATIVE_TEST.exec(first.name + first.rest)?.[1];
  const hasGuard = tested !== undefined && second?.name === 'define' && second.rest.trim().split(/\s/)[0] === tested;
  const includes: Include[] = [];
  let depth = hasGuard ? -1 : 0;
  for (const { name, rest } of directives) {
    if (name.startsWith('if')) depth++;
    else if (name === 'endif') depth = Math.max(0, depth - 1);
    const header = name === 'include' ? INCLUDED_NAME.exec(rest)?.[1] : undefined;
    if (header !== undefined)
      includes.push({ name: header.toLowerCase().replaceAll('\\', '/'), conditional: depth > 0 });
  }
  return includes;
}

/** For each platform, the files that reach one of its headers by includes that pass `counts`, with that header. */
export function filesByPlatform(
  includesByFile: ReadonlyMap<string, readonly Include[]>,
  counts: (include: Include) => boolean,
): Map<string, Map<string, string>> {
  const platforms = new Map<string, Map<string, string>>();
  const includers = new Map<string, string[]>();
  for (const [file, includes] of includesByFile) {
    for (const { name } of includes.filter(counts)) {
      const platform = PLATFORM_HEADERS.find(([, header]) => header.test(name))?.[0];
      if (platform !== undefined) {
        platforms.set(platform, (platforms.get(platform) ?? new Map<string, string>()).set(file, name));
      } else {
        const known = includers.get(path.basename(name));
        if (known) known.push(file);
        else includers.set(path.basename(name), [file]);
      }
    }
  }
  for (const files of platforms.values()) {
    // A map's iterator also visits the entries that are added on the way.
    for (const [file, header] of files) {
      for (const includer of includers.get(path.basename(file).toLowerCase()) ?? []) {
        if (!files.has(includer)) files.set(includer, header);
      }
    }
  }
  return platforms;
}
