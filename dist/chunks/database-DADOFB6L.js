import {
  MAX_SOURCE_BYTES,
  UnreadableSource,
  decodeSource,
  findTarget,
  scannedFolders
} from "./chunk-OISVFMNS.js";
import {
  UsageError,
  absolutePath,
  ancestorsOf,
  causeOf,
  childOf,
  displayPath,
  holds,
  isHeaderPath,
  languageOfPath,
  parseMacro,
  parseStandard,
  realPath,
  statOf
} from "./chunk-5G3PZNLW.js";

// cli/compile-database/database.ts
import path3 from "node:path";

// cli/compile-database/options.ts
function short(flags) {
  return new RegExp(`^(?:${flags})(.+)?$`, "s");
}
function long(flags) {
  return new RegExp(`^(?:${flags})(?:=(.*))?$`, "s");
}
var COMMON = [
  [/^-(?:X(?:linker|assembler|ptxas|nvlink|cudafe|fatbin|analyzer|arch_\w+)|mllvm|include-pch)$/, void 0],
  [/^-I-$/, void 0, ""],
  [short("-I"), "folder"],
  [long("--include-directory|--include[-_]path"), "folder"],
  [short("-iquote"), "quoteFolder"],
  [short("-idirafter|-isystem-after"), "lastFolder"],
  [short("-isystem|-cxx-isystem"), "systemFolder"],
  [long("--system-include|--system_include_dir"), "systemFolder"],
  [long("--sysroot"), "sysroot"],
  [short("-isysroot"), "sysroot"],
  [short("-D"), "define"],
  [long("--define(?:-macro)?"), "define"],
  [short("-U"), "undefine"],
  [long("--undefine(?:-macro)?"), "undefine"],
  [long("--include|--pre-?include"), "include"],
  [short("-include=?"), "include"],
  [short("--?imacros=?"), "macrosFrom"],
  [short("-x=?"), "language"],
  [long("--x|--language"), "language"],
  [long("--?std|-cl-std"), "standard"],
  [/^--(c(?:89|90|99|11|(?:pp|\+\+)\d\d))$/, "standard"],
  [/^-(ansi)$/, "standard"],
  [/^-fstrict-aliasing$/, "aliasing", "strict"],
  [/^-(?:fno-strict-aliasing|relaxed-aliasing)$/, "aliasing", "relaxed"],
  [long("--?target|-triple"), "triple"],
  [/^-arch$/, "appleArch"],
  [long("-mcpu|--cpu"), "cpu"],
  [long("-march"), "arch"],
  [long("-mmcu"), "mcu"],
  [/^-m(32|64|x32)$/, "width"],
  [/^-m(thumb|arm)$/, "thumb"],
  [/^-m(stm8)$/, "mcu"],
  [long("-ccbin|--compiler-bindir"), "hostCompiler"],
  [/^-(?:fsigned-char|fno-unsigned-char|-signed_chars|-char_is_signed)$/, "char", "signed"],
  [/^-(?:funsigned-char|fno-signed-char|-unsigned_chars|-char_is_unsigned)$/, "char", "unsigned"],
  [/^-fshort-enums$/, "enums", "short"],
  [/^-(?:fno-short-enums|-enum_is_int)$/, "enums", "int"],
  [/^-fshort-wchar$/, "wchar", "short"],
  [/^-fno-short-wchar$/, "wchar", "usual"]
];
var GNU = [[/^-(?:o|M[FTQJ]|-param)$/, void 0], ...COMMON];
var KEIL = [[short("-J"), "systemFolder"], ...GNU];
var MICROSOFT = [
  [short("/I"), "folder"],
  [short("[-/](?:external:I|imsvc)"), "systemFolder"],
  [short("/D"), "define"],
  [short("/U"), "undefine"],
  [short("[-/]FI"), "include"],
  [/^[-/]std:(.+)$/, "standard"],
  [/^[-/]T([CP](?=$)|[cp])/, "language"],
  [/^[-/]J$/, "char", "unsigned"],
  ...COMMON
];
var COMMA_LISTS = ["folder", "systemFolder", "define", "undefine", "include"];
function readOptions({ compiler, isMicrosoft, words }) {
  const spellings = isMicrosoft ? MICROSOFT : compiler === "armcc" ? KEIL : GNU;
  const options = [];
  const queue = words.values();
  for (const word of queue) {
    if (word === "--" || isMicrosoft && /^[-/]link$/.test(word)) break;
    const [pattern, name, fixed] = spellings.find(([each]) => each.test(word)) ?? [];
    if (!pattern) continue;
    const value = fixed ?? pattern.exec(word)?.[1] ?? queue.next().value;
    if (!name || !value) continue;
    if (compiler === "nvcc" && COMMA_LISTS.includes(name)) {
      options.push(...nvccList(value).map((each) => ({ name, value: each })));
    } else {
      options.push({ name, value: isMicrosoft && name === "define" ? value.replace(/^(\w+)#/, "$1=") : value });
    }
  }
  return options;
}
function nvccList(value) {
  const items = value.replace(/^=/, "").match(/(?:"[^"]*"|\\,|[^,])+/g) ?? [];
  return items.map((item) => item.replaceAll("\\,", ","));
}
function valuesOf(options, wanted) {
  return options.filter(({ name }) => name === wanted).map(({ value }) => value);
}
function lastValue(options, wanted) {
  return options.findLast(({ name }) => name === wanted)?.value;
}

// cli/compile-database/flags.ts
var HOST_FOLDER = /^\/usr\/include(\/\w+-linux-\w+)?$/;
var OFTEN_SHADOWED = "assert ctype endian errno limits locale math memory signal stdint stdio stdlib string time".split(" ").map((name) => `${name}.h`);
function flagsOf(options, locate) {
  const sysroot = lastValue(options, "sysroot") ?? "";
  const folders = (name) => valuesOf(options, name).map((written) => locate(written.replace(/^(=|\$SYSROOT)/, () => sysroot))).filter((folder) => !HOST_FOLDER.test(folder));
  const shadowsNothing = (folder) => !OFTEN_SHADOWED.some((name) => statOf(childOf(folder, name)));
  const includePaths = [.../* @__PURE__ */ new Set([...folders("quoteFolder").filter(shadowsNothing), ...folders("folder")])];
  const systemIncludePaths = [
    .../* @__PURE__ */ new Set([...folders("systemFolder"), ...folders("lastFolder").filter(shadowsNothing)])
  ];
  const header = (written) => statOf(locate(written))?.isFile() ? locate(written) : written;
  return {
    standards: valuesOf(options, "standard").flatMap(standardNames),
    includePaths,
    systemIncludePaths,
    macros: options.flatMap(
      ({ name, value }) => name === "define" || name === "undefine" ? parseMacro(name === "define" ? "-D" : "-U", value) ?? [] : []
    ),
    forcedIncludes: [...new Set([...valuesOf(options, "macrosFrom"), ...valuesOf(options, "include")].map(header))],
    strictAliasing: lastValue(options, "aliasing") !== "relaxed"
  };
}
function standardNames(written) {
  if (written === "ansi") return ["c89", "c++98"];
  const name = written.replace(/^cpp/, "c++").replace(/preview$/, "").replace(/^clatest$/, "c23");
  return parseStandard(name) ? [name] : [];
}

// cli/compile-database/language.ts
var LANGUAGES = [
  [/^(c|c-header|cpp-output|C)$/, "c"],
  [/^(c\+\+(-.+)?|[Pp])$/, "c++"],
  [/^(cu|cuda)$/, "cuda"],
  [/^cl(-header)?$/, "opencl"],
  [/^none$/, void 0]
];
var CXX_DRIVER = /(^|-)(g|c|clang)\+\+(-[\d.]+)?$/;
function languageOf(call, file) {
  const isPositional = !call.isMicrosoft && !call.compiler.startsWith("nvcc");
  const name = file.replace(/.*[\\/]/s, "/").replace(/^\/?/, "/");
  const end = isPositional ? call.words.findLastIndex((word) => `/${word}`.endsWith(name)) : -1;
  const written = valuesOf(readOptions(end < 0 ? call : { ...call, words: call.words.slice(0, end) }), "language");
  const known = written.flatMap((value) => LANGUAGES.filter(([pattern]) => pattern.test(value)));
  const isCxxByDriver = CXX_DRIVER.test(call.compiler) && languageOfPath(file) === "c";
  return known.at(-1)?.[1] ?? (isCxxByDriver ? "c++" : void 0);
}

// cli/compile-database/machine.ts
var ARCHITECTURES = [
  [/^(x86_64|amd64).*x32/, "x32"],
  [/^(x86_64|amd64)/, "x86_64"],
  [/^(i[3-6]86|mingw32)/, "x86"],
  [/^(aarch64_be|powerpc64(?!le)|ppc64(?!le)|s390x|sparc(64|v9)|mips64(?!el))/, "big-endian 64-bit"],
  [/^(armeb|thumbeb|powerpc(?!64)|ppc(?!64)|sparc|m68k)/, "big-endian 32-bit"],
  [/^(aarch64|arm64)/, "aarch64"],
  [/^(arm|thumb|iccarm|tiarm)/, "arm"],
  [/^(avr(?!32)|iccavr$)/, "avr"],
  [/^(msp430|icc430|cl430)/, "msp430"],
  [/^(rl78|iccrl78|ccrl$)/, "rl78"],
  [/^(stm8|iccstm8|cxstm8)/, "stm8"],
  [/^xtensa|^xt-(xcc|clang)/, "xtensa"],
  [/^riscv64/, "riscv64"],
  [/^(riscv|iccriscv)/, "riscv32"],
  [/^(mips64el|powerpc64le|ppc64le|loongarch64|wasm64)/, "little-endian 64-bit"],
  [/^(mipsel|xc32)/, "mipsel"],
  [/^mips/, "mips"],
  [/^(wasm32|emcc$|em\+\+$)/, "wasm32"],
  [/^(sdcc|xc8|xc16|c51$|icc8051|cl2000)/, "another small chip"]
];
var PROCESSORS = [
  [/^(cortex-?m(0|1(?!\d)|23)|(armv|thumbv)?6s?-?m\b|(armv|thumbv)?8-?m\.base)/, "cortex-m0"],
  [/^(cortex-?m|(armv|thumbv)?(7e?|8|8\.1)-?m\b)/, "cortex-m4"],
  [/^(armv[89]|cortex-[ax](3[45]|5\d|7\d)|neoverse|apple-)/, "aarch64"],
  [/^(arm|cortex-[ar])/, "arm"],
  [/^(at(x?mega|tiny|90)|avr)/, "avr"],
  [/^msp430/, "msp430"],
  [/^stm8/, "stm8"],
  [/^rv32/, "riscv32"],
  [/^rv64/, "riscv64"],
  [/^mips32/, "mips"],
  [/^(i[3-6]86|pentium)/, "x86"],
  [/^(x86-64|nocona|core2|nehalem|(sandy|ivy)bridge|haswell|broadwell|skylake|znver)/, "x86_64"]
];
var MICROSOFT_FOLDERS = [
  [/[/_]arm64\/cl(\.exe)?$/, "aarch64"],
  [/[/_]arm\/cl(\.exe)?$/, "arm"],
  [/([/_]x86|\/vc\/bin)\/cl(\.exe)?$/, "x86"]
];
var SYSTEMS = [
  [/windows|mingw|msvc|win32/, "windows"],
  [/apple|darwin|macos/, "macos"],
  [/linux|android|bsd/, "linux"]
];
var TARGET_OF_MACHINE = [
  [/^x86_64 windows/, "x86_64-windows"],
  [/^x86_64 (?!macos)/, "x86_64-linux"],
  [/^x86 (?!windows|macos)/, "i686-linux"],
  [/^aarch64 macos/, "arm64-macos"],
  [/^aarch64 (?!windows)/, "aarch64-linux"],
  [/^arm linux/, "armv7-linux"],
  [/^arm $/, "cortex-m4"],
  [/^mips /, "mips-linux"]
];
var STAND_INS = [
  [/^aarch64 windows/, "x86_64-windows"],
  [/^x86_64 /, "x86_64-linux"],
  [/^(x86|x32) /, "i686-linux"],
  [/^(arm|mipsel) /, "armv7-linux"],
  [/^(riscv64|\w+-endian 64)/, "aarch64-linux"],
  [/^big-endian 32/, "mips-linux"]
];
var BY_WIDTH = {
  32: { "": "x86", x86_64: "x86", "big-endian 64-bit": "big-endian 32-bit" },
  64: { "": "x86_64", x86: "x86_64", "big-endian 32-bit": "big-endian 64-bit" },
  x32: { "": "x32", x86_64: "x32" }
};
function lookUp(table, ...texts) {
  return texts.map((text) => text === void 0 ? void 0 : table.find(([pattern]) => pattern.test(text.toLowerCase()))?.[1]).find((found) => found !== void 0);
}
function machinesOf({ compiler, compilerPath, isMicrosoft }, options, isWindows) {
  const apple = valuesOf(options, "appleArch").flatMap((name2) => lookUp(ARCHITECTURES, name2) ?? []);
  if (apple.length > 0) return apple.map((architecture2) => `${architecture2} macos`);
  const triple = lastValue(options, "triple");
  const name = triple ?? lastValue(options, "hostCompiler")?.replace(/.*[\\/]/, "") ?? compiler;
  const named = lookUp(ARCHITECTURES, name);
  const processor = lookUp(
    PROCESSORS,
    ...["mcu", "cpu", "arch"].map((each) => lastValue(options, each)),
    triple
  );
  const isCl = isMicrosoft && triple === void 0;
  let architecture = named ?? (isCl ? lookUp(MICROSOFT_FOLDERS, compilerPath) ?? "x86_64" : processor ?? "");
  if (architecture === "arm" && processor?.startsWith("cortex")) architecture = processor;
  if (/^(riscv|another)/.test(architecture)) architecture = processor ?? architecture;
  if (/^(aarch64)?$/.test(architecture) && !named && lastValue(options, "thumb")) architecture = "arm";
  architecture = BY_WIDTH[lastValue(options, "width") ?? ""]?.[architecture] ?? architecture;
  if (architecture === "") return triple === void 0 ? [] : [`${triple} `];
  const isNative = named === void 0;
  const isApplication = /^(armv7-?a|cortex-a)/i.test(lastValue(options, "cpu") ?? lastValue(options, "arch") ?? "");
  const system = lookUp(SYSTEMS, name) ?? (isCl || isNative && isWindows && architecture.startsWith("x86") ? "windows" : void 0) ?? (isNative && isApplication ? "linux" : "");
  return [`${architecture} ${system}`];
}
function targetsOf(call, options, isWindows, notice) {
  return machinesOf(call, options, isWindows).flatMap((machine) => {
    const exact = findTarget(lookUp(TARGET_OF_MACHINE, machine) ?? machine.split(" ")[0] ?? "");
    const target = exact ?? findTarget(lookUp(STAND_INS, machine) ?? "");
    if (!exact) {
      const outcome = target ? `using the nearest, ${target.name}` : "choose one with --target";
      notice(`no built-in target for ${machine.trim()}; ${outcome}`);
    }
    return target ? [withTypeFlags(target, options)] : [];
  });
}
var variants = /* @__PURE__ */ new Map();
function withTypeFlags(target, options) {
  const char = lastValue(options, "char");
  const size = lastValue(options, "enums");
  const charIsSigned = char === void 0 ? target.charIsSigned : char === "signed";
  const enums = size === void 0 || target.enums === "int" ? target.enums : size === "short" ? "smallest" : "fitted";
  const wchar = lastValue(options, "wchar") === "short" ? "unsigned short" : target.typedefs.wchar_t;
  if (charIsSigned === target.charIsSigned && enums === target.enums && wchar === target.typedefs.wchar_t)
    return target;
  const key = [target.name, charIsSigned, enums, wchar].join();
  const variant = variants.get(key) ?? {
    ...target,
    charIsSigned,
    enums,
    typedefs: { ...target.typedefs, wchar_t: wchar }
  };
  variants.set(key, variant);
  return variant;
}

// cli/compile-database/places.ts
import path from "node:path";

// cli/compile-database/words.ts
import { split } from "shlex";

// cli/compile-database/read.ts
import fs from "node:fs";
var Unusable = class extends Error {
};
function readText(location) {
  if (statOf(location)?.isFile() === false) throw new Unusable("not a file");
  try {
    const bytes = fs.readFileSync(location);
    if (bytes.length <= MAX_SOURCE_BYTES) return decodeSource(location, bytes).text;
    return new TextDecoder(bytes[0] === 255 ? "utf-16le" : bytes[0] === 254 ? "utf-16be" : "utf-8").decode(bytes);
  } catch (error) {
    throw new Unusable(error instanceof UnreadableSource ? error.reason : causeOf(error));
  }
}
function parseEntries(text) {
  let data;
  try {
    data = JSON.parse(text);
  } catch (error) {
    throw new Unusable(`not valid JSON (${causeOf(error).replace(/[\s\p{Cc}]+/gu, " ")})`);
  }
  if (!Array.isArray(data)) throw new Unusable("not a JSON array of commands");
  return data.map(checkedEntry);
}
function checkedEntry(item, index) {
  const fault = (what) => new Unusable(`entry ${index + 1} ${what}`);
  if (typeof item !== "object" || item === null) throw fault("is not an object");
  const { directory, file, command, arguments: words } = item;
  if (typeof directory !== "string") throw fault('has no "directory" string');
  if (typeof file !== "string") throw fault('has no "file" string');
  if (words === void 0 || words === null) {
    if (typeof command !== "string") throw fault('has neither "arguments" nor a "command" string');
    return { directory, file, command };
  }
  if (!Array.isArray(words) || !words.every((word) => typeof word === "string")) {
    throw fault('has "arguments" that are not a list of strings');
  }
  return { directory, file, command: words };
}

// cli/compile-database/words.ts
var WRAPPER = /^(s?ccache|distcc|icecc|buildcache|gomacc|rewrapper|env|time|xcrun|(ba)?sh|libtool)$/;
var BEFORE_COMPILER = /^(\w+=|--(mode|tag|silent|quiet)\b)/;
var RESPONSE_FLAGS = [
  [/^nvcc/, /^(?:--options-file|-optf)(?:=(.*))?$/],
  [/^icc\w+/, /^-f$/],
  [/^armcc/, /^--via(?:=(.*))?$/]
];
var MOST_RESPONSE_FILES = 100;
function isWindowsPath(text) {
  return /^([a-z]:[\\/]|\\\\)/i.test(text);
}
function isWindowsCommand(directory, command) {
  const first = typeof command === "string" ? /^\s*"?([^\s"]*)/.exec(command)?.[1] ?? "" : command[0] ?? "";
  return isWindowsPath(directory) || isWindowsPath(first) || /^cl$|\.exe$/i.test(first);
}
function splitCommand(text, isWindows) {
  if (isWindows) return splitWindows(text);
  try {
    return split(text);
  } catch {
    throw new Unusable("a quote or an escape is left open");
  }
}
function splitWindows(text) {
  const words = [];
  let word;
  let isQuoted = false;
  for (const [piece, slashes, quotes = ""] of text.matchAll(/(\\*)("+)|\\+|\s+|[^\s"\\]+/g)) {
    if (slashes !== void 0) {
      const escaped = slashes.length % 2;
      word = (word ?? "") + "\\".repeat(slashes.length >> 1) + '"'.repeat(escaped);
      for (let left = quotes.length - escaped; left > 0; left--) {
        if (isQuoted && left > 1) {
          word += '"';
          left--;
        } else isQuoted = !isQuoted;
      }
    } else if (isQuoted || piece.trim() !== "") {
      word = (word ?? "") + piece;
    } else if (word !== void 0) {
      words.push(word);
      word = void 0;
    }
  }
  return word === void 0 ? words : [...words, word];
}
function programName(word) {
  return word.slice(Math.max(word.lastIndexOf("/"), word.lastIndexOf("\\")) + 1).toLowerCase().replace(/\.(exe|bat|cmd)$/, "");
}
function compilerCall(command, responseFile) {
  const start = command.findIndex((word) => !WRAPPER.test(programName(word)) && !BEFORE_COMPILER.test(word));
  const first = command[start] ?? "";
  const program = /^[-@]/.test(first) ? "" : first;
  const compiler = programName(program);
  const responseFlag = RESPONSE_FLAGS.find(([name]) => name.test(compiler))?.[1];
  let opened = 0;
  const expand = (words2, within) => {
    const expanded = [];
    const queue = words2.values();
    for (const word of queue) {
      const match = /^@(.+)/.exec(word) ?? responseFlag?.exec(word);
      const name = match ? match[1] ?? queue.next().value : void 0;
      if (name === void 0) expanded.push([word]);
      else if (!within.includes(name) && ++opened <= MOST_RESPONSE_FILES) {
        expanded.push(expand(responseFile(name), [...within, name]));
      }
    }
    return expanded.flat();
  };
  const words = expand(command.slice(program === "" ? start : start + 1), []);
  return {
    compilerPath: program.toLowerCase().replaceAll("\\", "/"),
    compiler,
    isMicrosoft: /^(cl|icl|(clang|icx)-cl(-[\d.]+)?)$/.test(compiler) || words.includes("--driver-mode=cl"),
    words: unwrap(words)
  };
}
function unwrap(words) {
  return words.flatMap((word, index) => {
    if (/^(-X(clang|preprocessor|compiler)|--compiler-options)$/.test(word)) return [];
    if (word.startsWith("-Wp,")) return word.split(",").slice(1);
    const joined = /^(?:-Xcompiler|--compiler-options)=(.*)/s.exec(word)?.[1];
    const forHost = joined ?? (/^(-Xcompiler|--compiler-options)$/.test(words[index - 1] ?? "") ? word : void 0);
    return forHost?.split(/[,\s]+/) ?? [word.replace(/^[-/]clang:/, "")];
  });
}

// cli/compile-database/places.ts
var VOTERS = 64;
function resolveWritten(directory, written, isWindows) {
  if (isWindowsPath(directory) || isWindowsPath(written)) {
    return path.win32.resolve(directory, written).replaceAll("\\", "/");
  }
  return absolutePath(directory, isWindows ? written.replaceAll("\\", "/") : written);
}
var Places = class {
  #real = /* @__PURE__ */ new Map();
  #move;
  /** Whether `files` belong to the project in the folders `anchors`, as they are or once moved. */
  settle(files, anchors) {
    const isHere = (file) => anchors.some((anchor) => holds(anchor, file)) && !!statOf(file);
    if (files.some((file) => isHere(this.locateFile(file)))) return true;
    const step = Math.ceil(files.length / VOTERS);
    const votes = /* @__PURE__ */ new Map();
    for (const file of files.filter((_, index) => index % step === 0)) {
      const move = moveOf(this.locateFile(file), anchors);
      if (!move) continue;
      const key = `${move.from}\0${move.to}`;
      votes.set(key, { move, count: (votes.get(key)?.count ?? 0) + 1 });
    }
    this.#move = [...votes.values()].sort((a, b) => b.count - a.count)[0]?.move;
    return this.#move !== void 0;
  }
  /** The path without links, or as it is if there is nothing there. */
  real(location) {
    return this.#existing(location) ?? location;
  }
  /** What exists only in its old place stays there, as a toolchain's headers do. */
  locate(location) {
    const original = this.#existing(location);
    const moved = this.#moved(original ?? location);
    return (moved === void 0 ? void 0 : this.#existing(moved)) ?? original ?? moved ?? location;
  }
  /** Asks the disk only about the folder, which many files share. */
  locateFile(file) {
    const slash = file.lastIndexOf("/");
    return childOf(this.locate(file.slice(0, slash) || "/"), file.slice(slash + 1));
  }
  #moved(location) {
    if (!this.#move) return void 0;
    const { from, to } = this.#move;
    const start = `${location}/`.slice(0, from.length + 1);
    const isBelow = isWindowsPath(start) ? start.toLowerCase() === `${from.toLowerCase()}/` : start === `${from}/`;
    return isBelow ? absolutePath(to, `.${location.slice(from.length)}`) : void 0;
  }
  #existing(location) {
    if (!this.#real.has(location)) {
      this.#real.set(location, path.isAbsolute(location) && statOf(location) ? realPath(location) : void 0);
    }
    return this.#real.get(location);
  }
};
function moveOf(file, anchors) {
  for (let slash = file.indexOf("/"); slash >= 0; slash = file.indexOf("/", slash + 1)) {
    const suffix = file.slice(slash + 1);
    const to = anchors.find((anchor) => statOf(childOf(anchor, suffix))?.isFile());
    if (to !== void 0) return { from: file.slice(0, slash), to };
  }
  return void 0;
}

// cli/compile-database/commands.ts
var CommandReader = class {
  #places;
  #notice;
  #flags = /* @__PURE__ */ new Map();
  #responseFiles = /* @__PURE__ */ new Map();
  constructor(places, notice) {
    this.#places = places;
    this.#notice = notice;
  }
  /** For the commands of one file: the targets of them all, and the flags of the first that has a target. */
  read(entries) {
    const builds = entries.flatMap((entry) => this.#readOne(entry) ?? []);
    const chosen = builds.find(({ targets: targets2 }) => targets2.length > 0) ?? builds[0];
    const all = builds.flatMap(({ targets: targets2 }) => targets2);
    const targets = all.filter((target, index) => all.findIndex(({ name }) => name === target.name) === index);
    return chosen && { flags: chosen.flags, targets };
  }
  #readOne({ directory, file, command }) {
    const isWindows = isWindowsCommand(directory, command);
    const locate = (written) => this.#places.locate(resolveWritten(directory, written, isWindows));
    const words = typeof command === "string" ? this.#attempt(`the command for ${file}`, () => splitCommand(command, isWindows)) : command;
    if (!words) return void 0;
    const call = compilerCall(words, (name) => this.#responseFile(name, locate(name), isWindows));
    const options = readOptions(call);
    const language = languageOf(call, file);
    const flags = { ...flagsOf(options, locate), ...language && { language } };
    const key = JSON.stringify(flags);
    if (!this.#flags.has(key)) this.#flags.set(key, flags);
    return { flags: this.#flags.get(key) ?? flags, targets: targetsOf(call, options, isWindows, this.#notice) };
  }
  #responseFile(name, location, isWindows) {
    if (name.endsWith(".modmap")) return [];
    const words = this.#responseFiles.get(location) ?? this.#attempt(`the response file ${name}`, () => splitCommand(readText(location), isWindows)) ?? [];
    this.#responseFiles.set(location, words);
    return words;
  }
  #attempt(what, read) {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      this.#notice(`ignored ${what}: ${error.message}`);
      return void 0;
    }
  }
};

// cli/compile-database/likeness.ts
import path2 from "node:path";
function familyOf(file) {
  const language = languageOfPath(file);
  return language === "cuda" ? "c++" : language;
}
function stemOf(file) {
  return path2.parse(file).name.toLowerCase();
}
var Likeness = class {
  /** By family and folder, the least deep file below it. */
  #below = /* @__PURE__ */ new Map();
  /** By family and stem. */
  #namesakes = /* @__PURE__ */ new Map();
  constructor(files) {
    const byDepth = [...files].map((file) => ({ file, depth: file.split("/").length })).sort((a, b) => a.depth - b.depth);
    for (const { file } of byDepth) {
      const own = familyOf(file);
      if (own === void 0) continue;
      for (const family of own === "opencl" ? [own] : /* @__PURE__ */ new Set([own, "header"])) this.#add(family, file);
    }
  }
  likest(file) {
    const family = familyOf(file);
    const namesakes = this.#namesakes.get(`${family} ${stemOf(file)}`) ?? [];
    for (const folder of ancestorsOf(path2.dirname(file))) {
      const neighbour = this.#below.get(`${family} ${folder}`);
      if (neighbour === void 0) continue;
      const reach = isHeaderPath(file) ? [folder, path2.dirname(folder)] : [folder];
      return reach.map((each) => namesakes.find((other) => holds(each, other))).find(Boolean) ?? neighbour;
    }
    return void 0;
  }
  #add(family, file) {
    const key = `${family} ${stemOf(file)}`;
    const namesakes = this.#namesakes.get(key) ?? [];
    namesakes.push(file);
    this.#namesakes.set(key, namesakes);
    for (const folder of ancestorsOf(path2.dirname(file))) {
      if (this.#below.has(`${family} ${folder}`)) break;
      this.#below.set(`${family} ${folder}`, file);
    }
  }
};

// cli/compile-database/database.ts
var MOST_NOTICES = 10;
function openFirstUsable(candidates, search) {
  const notices = [];
  for (const candidate of candidates) {
    const name = displayPath(search.cwd, candidate.location);
    const notice = (text) => {
      const line = `${name}: ${text.replace(new RegExp("\\p{Cc}+", "gu"), " ")}`;
      if (notices.length > MOST_NOTICES || notices.includes(line)) return;
      notices.push(notices.length < MOST_NOTICES ? line : `${name}: further notices are left out`);
    };
    try {
      const open = name.endsWith(".txt") ? openFlags : openCommands;
      return { name, notices, entryFor: open(candidate, search, notice) };
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      if (search.given !== void 0) throw new UsageError(`cannot use compile database '${name}': ${error.message}`);
      notice(`not used: ${error.message}`);
    }
  }
  return { name: "", notices, entryFor: () => void 0 };
}
function openFlags({ location, home }, { given }, notice) {
  const words = readText(location).split(/[\r\n]+/).map((line) => line.trim()).filter(Boolean);
  const entry = { directory: path3.dirname(location), file: "", command: ["cc", ...words] };
  const build = new CommandReader(new Places(), notice).read([entry]);
  return (file) => {
    if (given === void 0 && !holds(home, file)) return void 0;
    return languageOfPath(file) === "header" ? build : withoutLanguage(build);
  };
}
function withoutLanguage(build) {
  return build?.flags.language ? { ...build, flags: { ...build.flags, language: void 0 } } : build;
}
function openCommands({ location, home }, search, notice) {
  const { cwd, root, given } = search;
  const places = new Places();
  const folder = path3.dirname(realPath(location));
  const entries = withAbsoluteDirectories(parseEntries(readText(location)), [folder, home, cwd], places);
  const files = entries.map(
    ({ directory, file, command }) => resolveWritten(directory, file, isWindowsCommand(directory, command))
  );
  const scanned = scannedFolders(search);
  const inProject = [folder, cwd, ...scanned].flatMap(
    (start) => [...ancestorsOf(start)].filter((each) => holds(root, each))
  );
  const anchors = [.../* @__PURE__ */ new Set([home, ...inProject, ...scanned, folder])];
  if (!places.settle(files, anchors) && !files.some((file) => statOf(places.locateFile(file)))) {
    if (given === void 0) throw new Unusable("it lists no file of this project");
    notice("it lists no file of this project");
  }
  const listed = /* @__PURE__ */ new Map();
  entries.forEach((entry, index) => {
    const file = places.locateFile(files[index]);
    listed.set(file, [...listed.get(file) ?? [], entry]);
  });
  const listedFileFor = lender(listed, places, given === void 0 ? home : void 0);
  const reader = new CommandReader(places, notice);
  const builds = /* @__PURE__ */ new Map();
  return (asked) => {
    const file = listedFileFor(asked);
    if (file === void 0) return void 0;
    if (!builds.has(file)) builds.set(file, reader.read(listed.get(file) ?? []));
    return file === asked || places.real(file) === asked ? builds.get(file) : withoutLanguage(builds.get(file));
  };
}
function withAbsoluteDirectories(entries, bases, places) {
  const known = /* @__PURE__ */ new Map();
  const absolute = ({ directory, file }) => {
    if (isWindowsPath(directory)) return directory;
    const choices = bases.map((base) => places.real(resolveWritten(base, directory, false)));
    return choices.find((each) => statOf(resolveWritten(each, file, false))) ?? choices[0];
  };
  return entries.map((entry) => {
    const directory = known.get(entry.directory) ?? absolute(entry);
    known.set(entry.directory, directory);
    return { ...entry, directory };
  });
}
function lender(listed, places, home) {
  const files = [...listed.keys()];
  const top = [...ancestorsOf(path3.dirname(files[0] ?? "/"))].find(
    (folder) => files.every((file) => holds(folder, file))
  );
  let likeness;
  let byRealPath;
  return (file) => {
    if (listed.has(file)) return file;
    if (!isHeaderPath(file)) {
      byRealPath ??= new Map(files.map((each) => [places.real(each), each]));
      if (byRealPath.has(file)) return byRealPath.get(file);
    }
    if (home !== void 0 && !holds(home, file) && !(top !== void 0 && holds(top, file))) return void 0;
    return (likeness ??= new Likeness(files)).likest(file);
  };
}
export {
  openFirstUsable
};
