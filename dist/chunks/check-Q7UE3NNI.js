import {
  FORMAT_NAMES,
  THRESHOLDS
} from "./chunk-RS2VNFBO.js";
import {
  describeProblem,
  leavesScanUnfinished,
  missingHeaders,
  mostSeriousFirst
} from "./chunk-VSVBYOJB.js";
import {
  paintLevel,
  placeOf
} from "./chunk-AHNISD4A.js";
import {
  ResultMerger,
  Scanner
} from "./chunk-JF3SN6DM.js";
import "./chunk-PT5NKFMF.js";
import {
  DISK,
  STANDARD_NAMES,
  isHeaderPath,
  languageOfPath,
  loadCatalogue,
  parseStandard,
  selectRules
} from "./chunk-AIETTSLY.js";
import {
  version
} from "./chunk-77YBKOCF.js";
import {
  PROFILES
} from "./chunk-STD37DWW.js";
import {
  decodeSource
} from "./chunk-CXXHECCI.js";
import {
  DEFAULT_TARGETS,
  TARGETS,
  findTarget
} from "./chunk-OQA2KHU3.js";
import {
  writeAtomically,
  writeStream
} from "./chunk-RBQTZ46Y.js";
import {
  EXIT,
  UsageError,
  absolutePath,
  ancestorsOf,
  causeOf,
  childOf,
  coloursFor,
  counted,
  displayPath,
  existingPath,
  formatNumber,
  harmless,
  holds,
  oneOf,
  pathWithin,
  realPath,
  statOf,
  unknownWord
} from "./chunk-KOERUEPR.js";

// engine/match/scan.ts
async function scan(options) {
  const scanner = new Scanner(options);
  const merger = new ResultMerger();
  const sources = options.files.filter((path5) => !isHeaderPath(path5));
  const headers = options.files.filter(isHeaderPath);
  let done = 0;
  const scanAll = async (paths) => {
    for (const path5 of paths) {
      merger.add(await scanner.scanFile(path5));
      options.onProgress?.(++done, options.files.length, path5);
      await new Promise((resolve) => setImmediate(resolve));
    }
  };
  await scanAll(sources);
  const alone = headers.filter((path5) => !merger.covers(path5));
  for (const path5 of headers.filter((header) => merger.covers(header)))
    options.onProgress?.(++done, options.files.length, path5);
  await scanAll(alone);
  return merger.finish();
}

// cli/discovery/discover.ts
import path2 from "node:path";

// cli/discovery/gitignore.ts
import ignore from "ignore";
import fs from "node:fs";
function patternSet(patterns) {
  return ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
}
function isIgnored(rules, location) {
  for (const { prefix, patterns } of rules) {
    const { ignored, unignored } = patterns.test(location.slice(prefix.length));
    if (ignored || unignored) return ignored;
  }
  return false;
}
function isRepositoryRoot(folder) {
  return statOf(childOf(folder, ".git")) !== void 0;
}
function rulesInside(outer, folder, has) {
  const prefix = childOf(folder, "");
  const inherited = has(".git") ? [] : outer.map((layer) => readmit(layer, prefix));
  if (!has(".gitignore")) return inherited;
  try {
    return [{ prefix, patterns: patternSet(fs.readFileSync(`${prefix}.gitignore`, "utf8")) }, ...inherited];
  } catch {
    return inherited;
  }
}
function readmit(layer, folderPrefix) {
  const relative = folderPrefix.slice(layer.prefix.length);
  if (relative === "" || !layer.patterns.ignores(relative)) return layer;
  return { ...layer, patterns: patternSet(layer.patterns).add(`!/${relative.replace(/[\\*?[\] ]/g, "\\$&")}`) };
}
function rulesDownTo(root, folder) {
  let current = root;
  const enter = (outer) => {
    const rules2 = rulesInside(outer, current, (name) => statOf(childOf(current, name)) !== void 0);
    const isAskedFor = current === root || current === folder;
    return isAskedFor && hidesEverything(rules2[0], current) ? rules2.slice(1) : rules2;
  };
  let rules = enter([]);
  for (const name of (pathWithin(root, folder) ?? "").split("/").filter(Boolean)) {
    current = childOf(current, name);
    if (isIgnored(rules, `${current}/`)) return void 0;
    rules = enter(rules);
  }
  return rules;
}
function hidesEverything(layer, folder) {
  if (layer?.prefix !== childOf(folder, "") || isRepositoryRoot(folder)) return false;
  return layer.patterns.ignores("any name.c") && layer.patterns.ignores("any name/");
}

// cli/discovery/excludes.ts
function compileExcludes(entries, cwd) {
  if (entries.length === 0) return () => false;
  const patterns = patternSet(entries.map((entry) => entry.replace(/^\.\//, "/")));
  const places = entries.map((entry) => absolutePath(cwd, entry)).filter((location, index) => /^(\.\.|\/|[A-Za-z]:)/.test(entries[index] ?? "") && statOf(location)).map(realPath);
  const matchesFrom = (folder, location) => {
    const relative = pathWithin(folder, location);
    return relative !== void 0 && relative !== "" && patterns.ignores(relative);
  };
  return (location, base) => matchesFrom(cwd, location) || matchesFrom(base, location) || places.some((place) => holds(place, location));
}

// cli/discovery/folders.ts
import fs2 from "node:fs";
var VERSION_CONTROL = /* @__PURE__ */ new Set([".git", ".hg", ".svn"]);
var KERNEL_FOLDERS = /* @__PURE__ */ new Set(["/proc", "/sys", "/dev"]);
var RESOURCE_FORK = "._";
function folderReader() {
  const listings = /* @__PURE__ */ new Map();
  return (folder) => {
    const listing = listings.get(folder) ?? readFolder(folder);
    listings.set(folder, listing);
    return listing;
  };
}
function readFolder(folder) {
  let entries;
  try {
    entries = fs2.readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    return { files: [], folders: [], links: [], failure: causeOf(error), has: () => false };
  }
  const [files, folders, links, hidden] = [[], [], [], []];
  for (const entry of entries) {
    const { name } = entry;
    if (VERSION_CONTROL.has(name) || name.startsWith(RESOURCE_FORK)) hidden.push(name);
    else if (entry.isFile()) files.push(name);
    else if (entry.isSymbolicLink()) links.push(name);
    else if (entry.isDirectory() && !KERNEL_FOLDERS.has(childOf(folder, name))) folders.push(name);
  }
  return {
    files: files.sort(),
    folders: folders.sort(),
    links: links.sort(),
    has: (name) => hidden.includes(name) || files.includes(name)
  };
}

// cli/discovery/project.ts
import os from "node:os";
import path from "node:path";
var PROJECT_ENTRIES = 4e5;
var ENTRIES_PER_IGNORED_FOLDER = 3e3;
var IGNORED_ENTRIES = 3e4;
var INCLUDED_EXTENSION = /\.(inc|def|tbl|x)$/i;
var BARE_HEADER = /^[A-Z]+[a-z]\w*$/;
function repositoryRoot(folder) {
  return [...ancestorsOf(folder)].find(isRepositoryRoot);
}
function isCommonGround(folder) {
  const resolved = (location) => statOf(location) ? realPath(location) : location;
  return folder === path.dirname(folder) || holds(folder, resolved(os.homedir())) || folder === resolved(os.tmpdir());
}
function projectRoot(folder, cwd) {
  const repository = repositoryRoot(folder);
  const candidates = [repository, repository === void 0 || holds(repository, cwd) ? cwd : void 0];
  const owns = (root) => root !== void 0 && holds(root, folder) && !isCommonGround(root) && rulesDownTo(root, folder) !== void 0;
  return candidates.find(owns) ?? folder;
}
function canBeIncluded(name) {
  return languageOfPath(name) !== void 0 || INCLUDED_EXTENSION.test(name) || BARE_HEADER.test(name);
}
function listProject(root, read) {
  const found = [];
  const collect = (folder) => {
    const { files, links, folders } = read(folder);
    for (const name of files) if (canBeIncluded(name)) found.push(childOf(folder, name));
    for (const name of links) {
      if (canBeIncluded(name) && statOf(childOf(folder, name))?.isFile()) found.push(childOf(folder, name));
    }
    return files.length + links.length + folders.length;
  };
  const subfolders = (folder) => read(folder).folders.map((name) => childOf(folder, name));
  if (isCommonGround(root)) {
    collect(root);
    return found;
  }
  const ignoredFolders = [];
  const queue = [{ folder: root, rules: rulesDownTo(root, root) ?? [] }];
  let budget = PROJECT_ENTRIES;
  for (const { folder, rules: outer } of queue) {
    const rules = folder === root ? outer : rulesInside(outer, folder, read(folder).has);
    budget -= collect(folder);
    if (budget <= 0) break;
    for (const subfolder of subfolders(folder)) {
      if (!isIgnored(rules, `${subfolder}/`)) queue.push({ folder: subfolder, rules });
      else if (path.basename(subfolder) !== "node_modules") ignoredFolders.push(subfolder);
    }
  }
  let spent = 0;
  for (const ignored of ignoredFolders) {
    const limit = Math.min(spent + ENTRIES_PER_IGNORED_FOLDER, IGNORED_ENTRIES);
    const pending = [ignored];
    for (const folder of pending) {
      if (spent >= limit) break;
      spent += collect(folder);
      for (const subfolder of subfolders(folder)) pending.push(subfolder);
    }
  }
  return found;
}

// cli/discovery/discover.ts
function discover(given, excludes, cwd) {
  const search = {
    read: folderReader(),
    isExcluded: compileExcludes(excludes, cwd),
    files: /* @__PURE__ */ new Set(),
    trees: [],
    skipped: { ignored: 0, excluded: 0 },
    problems: []
  };
  const foreignFiles = [];
  const rootsByFolder = /* @__PURE__ */ new Map();
  const rootOf = (folder) => {
    const root = rootsByFolder.get(folder) ?? projectRoot(folder, cwd);
    rootsByFolder.set(folder, root);
    return root;
  };
  for (const name of new Set(given)) {
    const location = existingPath(cwd, name, "path");
    const stat = statOf(location);
    if (stat?.isDirectory()) {
      walk(search, location, rulesDownTo(rootOf(location), location) ?? []);
    } else if (!stat?.isFile()) {
      throw new UsageError(`path '${name}' is neither a file nor a folder`);
    } else if (!isSource(location)) {
      foreignFiles.push(location);
    } else if (search.isExcluded(location, path2.dirname(location))) {
      search.skipped.excluded++;
    } else {
      rootOf(path2.dirname(location));
      search.files.add(location);
    }
  }
  const files = [...search.files].sort();
  const projectRoots = [...new Set(rootsByFolder.values())].sort();
  const linkedTrees = search.trees.filter((tree) => !projectRoots.some((root) => holds(root, tree)));
  const listed = files.length === 0 ? [] : [...projectRoots, ...linkedTrees].flatMap((root) => listProject(root, search.read));
  return {
    files,
    projectFiles: [.../* @__PURE__ */ new Set([...listed, ...files])].sort(),
    projectRoots,
    folders: [...rootsByFolder.keys()],
    foreignFiles,
    skipped: search.skipped,
    problems: search.problems
  };
}
function isSource(location) {
  return languageOfPath(location) !== void 0;
}
function walk(search, base, baseRules) {
  search.trees.push(base);
  const queue = [{ folder: base, rules: baseRules }];
  for (const { folder, rules: outer } of queue) {
    const listing = search.read(folder);
    if (listing.failure !== void 0) search.problems.push(unreadableFolder(folder, listing.failure));
    const rules = folder === base ? outer : rulesInside(outer, folder, listing.has);
    const admits = (name) => {
      const location = childOf(folder, name);
      if (isIgnored(rules, location)) search.skipped.ignored++;
      else if (search.isExcluded(location, base)) search.skipped.excluded++;
      else return true;
      return false;
    };
    for (const name of listing.files) if (isSource(name) && admits(name)) search.files.add(childOf(folder, name));
    for (const name of listing.folders) if (admits(`${name}/`)) queue.push({ folder: childOf(folder, name), rules });
    for (const name of listing.links) {
      const stat = statOf(childOf(folder, name));
      if (stat?.isDirectory() ? admits(`${name}/`) : stat?.isFile() && isSource(name) && admits(name)) {
        followLink(search, realPath(childOf(folder, name)), base);
      }
    }
  }
}
function followLink(search, destination, base) {
  if (statOf(destination)?.isFile()) {
    if (isSource(destination) && !search.isExcluded(destination, base)) search.files.add(destination);
    return;
  }
  if (search.trees.some((tree) => holds(tree, destination) || holds(destination, tree))) return;
  walk(search, destination, rulesDownTo(destination, destination) ?? []);
}
function unreadableFolder(folder, cause) {
  const span = { path: folder, startLine: 1, startColumn: 1, endLine: 1, endColumn: 1 };
  return { kind: "unreadable", detail: cause, span };
}

// cli/formats/index.ts
var FORMATS = {
  text: async () => (await import("./text-IPZVCA6D.js")).formatText,
  sarif: async () => (await import("./sarif-6XXCJYYQ.js")).formatSarif
};

// cli/formats/summary.ts
var LEVELS = ["error", "warning", "note"];
var MOST_HEADERS = 5;
var MOST_ERROR_DIRECTIVES = 3;
var MOST_LIMITS = 20;
var LABEL_WIDTH = 12;
function formatSummary(report, { cwd, colours, verbose }) {
  const problems = mostSeriousFirst(report.problems);
  const limits = problems.filter(({ kind }) => kind === "limit").slice(0, MOST_LIMITS);
  const named = verbose ? problems : [...problems.filter(leavesScanUnfinished), ...limits];
  const rows = [
    ["Targets", `${report.targets.join(", ") || "none"} (${report.targetReason})`],
    ...coverageRows(report),
    ...headerRows(report),
    ...directiveRows(report, cwd),
    ...named.length < problems.length ? [["", `--verbose lists ${counted(problems.length, "problem")} by place`]] : []
  ];
  const lines = [
    ...named.map((problem) => problemLine(problem, cwd, colours)),
    headline(report, colours),
    ...rows.map(([label = "", text = ""]) => `  ${colours.dim(label.padEnd(LABEL_WIDTH))}${harmless(text)}`)
  ];
  return `${lines.join("\n")}
`;
}
function problemLine(problem, cwd, colours) {
  const { kind, span } = problem;
  const isWholeFile = kind === "unreadable" && span.startLine === 1 && span.startColumn === 1;
  const place = isWholeFile ? harmless(displayPath(cwd, span.path)) : placeOf(span, cwd);
  const text = harmless(describeProblem(problem));
  return `${place}: ${leavesScanUnfinished(problem) ? colours.red(text) : text}`;
}
function headline({ findings, coverage, problems }, colours) {
  const counts = LEVELS.flatMap((level) => {
    const count = findings.filter((finding) => finding.level === level).length;
    return count === 0 ? [] : [paintLevel(level, counted(count, level), colours)];
  });
  const found = `${counts.join(", ") || "no findings"} in ${counted(coverage.files, "file")}`;
  const failed = new Set(problems.filter(leavesScanUnfinished).map(({ span }) => span.path));
  if (failed.size === 0) return counts.length === 0 ? found.replace("no", "No") : found;
  return `${paintLevel("error", "Scan incomplete:", colours)} ${counted(failed.size, "path")} not fully checked; otherwise ${found}`;
}
function coverageRows({ coverage, problems }) {
  const { functions, functionsUnparsed, sites, sitesUndecided, inactiveLines } = coverage;
  const countOf = (wanted) => problems.filter(({ kind }) => kind === wanted).length;
  const share = (missed2, all, noun) => `${formatNumber(all - missed2)} of ${counted(all, noun)}`;
  const gaps = [
    [functionsUnparsed, "function", "not parsed"],
    [Math.max(0, countOf("unparsed") - functionsUnparsed), "other declaration", "not parsed"],
    [sitesUndecided, "site", "undecided"],
    [inactiveLines, "line", "inactive on every target"],
    [countOf("malformed"), "place", "malformed"],
    [countOf("limit"), "place", "past a limit"]
  ];
  const missed = gaps.filter(([count]) => count > 0).map(([count, noun, state]) => `${counted(count, noun)} ${state}`);
  return [
    ["Understood", `${share(functionsUnparsed, functions, "function")}, ${share(sitesUndecided, sites, "site")}`],
    ...missed.length > 0 ? [["Not checked", missed.join(", ")]] : []
  ];
}
function headerRows({ problems }) {
  const headers = missingHeaders(problems);
  if (headers.length === 0) return [];
  const names = headers.slice(0, MOST_HEADERS).map(({ first, count }) => first.detail + (count > 1 ? ` (${count} times)` : ""));
  if (headers.length > MOST_HEADERS) names.push(`and ${formatNumber(headers.length - MOST_HEADERS)} more`);
  return [
    ["Missing", `${counted(headers.length, "header")}: ${names.join(", ")}`],
    ["", "what they declare is unknown; add their folders with -I or -isystem"]
  ];
}
function directiveRows({ problems }, cwd) {
  const reached = problems.filter(({ kind }) => kind === "error-directive");
  if (reached.length === 0) return [];
  const lines = reached.slice(0, MOST_ERROR_DIRECTIVES).map(({ span, detail }) => `${placeOf(span, cwd)}: ${detail}`);
  if (reached.length > lines.length) lines.push(`and ${formatNumber(reached.length - lines.length)} more`);
  lines.push("the code may expect other macros or targets; set them with -D or --target");
  return lines.map((line, index) => [index === 0 ? "#error" : "", line]);
}

// cli/targets/choose.ts
import fs3 from "node:fs";

// cli/targets/evidence.ts
import path4 from "node:path";

// cli/targets/includes.ts
import path3 from "node:path";
var POSIX = "posix";
var ARDUINO = "arduino";
var WINDOWS = "x86_64-windows";
var PLATFORM_HEADERS = [
  [WINDOWS, /^(windows|winsock2?|ws2tcpip|windef|winbase|tchar|ntddk|wdm|afxwin|atlbase)\.h$/],
  [POSIX, /^(pthread|dlfcn|termios|poll|syslog|pwd|dirent|sys\/(mman|wait|ioctl|epoll|un)|linux\/.+)\.h$/],
  [ARDUINO, /^(arduino|wprogram|avr\/pgmspace)\.h$/],
  ["avr", /^(avr\/.+|util\/(delay|atomic|twi|setbaud)|ioavr|inavr)\.h$/],
  ["msp430", /^(msp430\w*|io430\w*)\.h$/],
  ["stm8", /^(io)?stm8\w*\.h$/],
  ["rl78", /^(iorl78\w*|ior5f1\w+)\.h$/],
  ["xtensa", /^(esp_(system|log|err|wifi|event|timer)|esp8266\w+|xtensa\/.+|freertos\/freertos)\.h$/],
  ["cortex-m0", /^(core_cm(0|0plus|23)|armcm0\w*|stm32[fglcu]0\w+|samd[12]1\w*|nrf51\w*|pico\/stdlib)\.h$/],
  ["cortex-m4", /^(core_cm(3|4|7|33)|armcm[347]\w*|stm32\w+|nrf52\w*|sam[de]5\w+|tm4c\w+|lpc17xx|em_device)\.h$/]
];
var PIECE = /\/\*[^]*?(?:\*\/|$(?![^]))|\/\/.*|"(?:[^"\\\r\n]|\\.)*"|^[ \t]*#[ \t]*(\w+)((?:[^/\r\n]|\/(?![/*]))*)/gm;
var INCLUDED_NAME = /^\s*[<"]([^>"]+)[>"]/;
var NEGATIVE_TEST = /^(?:ifndef\s+|if\s*!\s*defined[\s(]+)(\w+)/;
function skimIncludes(text) {
  const directives = [...text.matchAll(PIECE)].flatMap(([, name, rest = ""]) => name ? [{ name, rest }] : []);
  const [first, second] = directives.filter(({ name }) => name !== "pragma");
  const tested = first && NEGATIVE_TEST.exec(first.name + first.rest)?.[1];
  const hasGuard = tested !== void 0 && second?.name === "define" && second.rest.trim().split(/\s/)[0] === tested;
  const includes = [];
  let depth = hasGuard ? -1 : 0;
  for (const { name, rest } of directives) {
    if (name.startsWith("if")) depth++;
    else if (name === "endif") depth = Math.max(0, depth - 1);
    const header = name === "include" ? INCLUDED_NAME.exec(rest)?.[1] : void 0;
    if (header !== void 0)
      includes.push({ name: header.toLowerCase().replaceAll("\\", "/"), conditional: depth > 0 });
  }
  return includes;
}
function filesByPlatform(includesByFile, counts) {
  const platforms = /* @__PURE__ */ new Map();
  const includers = /* @__PURE__ */ new Map();
  for (const [file, includes] of includesByFile) {
    for (const { name } of includes.filter(counts)) {
      const platform = PLATFORM_HEADERS.find(([, header]) => header.test(name))?.[0];
      if (platform !== void 0) {
        platforms.set(platform, (platforms.get(platform) ?? /* @__PURE__ */ new Map()).set(file, name));
      } else {
        const known = includers.get(path3.basename(name));
        if (known) known.push(file);
        else includers.set(path3.basename(name), [file]);
      }
    }
  }
  for (const files of platforms.values()) {
    for (const [file, header] of files) {
      for (const includer of includers.get(path3.basename(file).toLowerCase()) ?? []) {
        if (!files.has(includer)) files.set(includer, header);
      }
    }
  }
  return platforms;
}

// cli/targets/platformio.ts
var TARGET_OF_HARDWARE = [
  [/atmel(mega)?avr|\bteensy2/, "avr"],
  [/msp430/, "msp430"],
  [/stm8/, "stm8"],
  [/esp32[-_]?(c\d|h2|p4)|gd32v|sifive|ch32v|riscv/, "riscv32"],
  [/espressif(32|8266)/, "xtensa"],
  [
    /(stm32|nucleo_|disco_)[fglcu]0|nrf51|teensylc|samd[12]1|zero|\bmkr|_m0|nano_33_iot|seeed_xiao|lpc(8|11)/,
    "cortex-m0"
  ],
  [/rp2350|pico2/, "cortex-m4"],
  [/raspberrypi|rp2040/, "cortex-m0"],
  [
    /ststm32|nordicnrf52|teensy|atmelsam|nxp(lpc|imxrt)|freescalekinetis|siliconlabsefm32|titiva|renesas-ra/,
    "cortex-m4"
  ],
  [/^(native|linux_x86_64) /, "x86_64-linux"],
  [/^linux_i686 /, "i686-linux"],
  [/^linux_arm /, "armv7-linux"]
];
var MOST_LOOKUPS = 1e3;
function platformioTargets(text) {
  const sections = parseSections(text);
  const targets = [...sections.keys()].filter((name) => name.startsWith("env:")).map((name) => ["platform", "board", "board_build.mcu"].map((key) => setting(sections, name, key)).join(" ")).flatMap((hardware) => TARGET_OF_HARDWARE.find(([pattern]) => pattern.test(hardware.toLowerCase()))?.[1] ?? []);
  return [...new Set(targets)];
}
function parseSections(text) {
  const sections = /* @__PURE__ */ new Map();
  let current = /* @__PURE__ */ new Map();
  for (const line of text.split(/\r\n?|\n/)) {
    const content = line.replace(/(^|\s)[;#].*/, "").trim();
    const [, section] = /^\[(.+)\]$/.exec(content) ?? [];
    const [, key, value] = /^([\w.]+)\s*[=:](.*)$/.exec(content) ?? [];
    if (section !== void 0) sections.set(section, current = /* @__PURE__ */ new Map());
    else if (key !== void 0 && value !== void 0) current.set(key, value.trim());
  }
  return sections;
}
function setting(sections, environment, wanted) {
  let lookups = 0;
  const lookUp = (name, key) => {
    const section = sections.get(name);
    if (!section || ++lookups > MOST_LOOKUPS) return void 0;
    const own = section.get(key);
    if (own !== void 0) return own.replace(/\$\{([^.}]+)\.([^}]+)\}/g, (_, other, its) => lookUp(other, its) ?? "");
    const bases = section.get("extends")?.split(",") ?? [];
    return bases.map((base) => lookUp(base.trim(), key)).findLast((value) => value !== void 0);
  };
  return lookUp(environment, wanted) ?? lookUp("env", wanted) ?? "";
}

// cli/targets/evidence.ts
var DECISIVE_SHARE = 1 / 3;
var NOTABLE_SHARE = 1 / 10;
var MOST_FILES_SKIMMED = 400;
function findEvidence(scope) {
  const hostFiles = scope.files.filter((file) => languageOfPath(file) !== "opencl");
  const headers = spread(hostFiles.filter(isHeaderPath));
  const sources = spread(hostFiles.filter((file) => !isHeaderPath(file)));
  const units = sources.length > 0 ? sources : headers;
  const reaches = (share, files) => units.length > 0 && units.filter((file) => files?.has(file)).length >= share * units.length;
  const includes = new Map(
    [...sources, ...headers].map((file) => [file, skimIncludes(scope.opening(file) ?? "")])
  );
  const always = filesByPlatform(includes, ({ conditional }) => !conditional);
  const sometimes = filesByPlatform(includes, () => true);
  const clueOf = (target, files) => ({
    targets: [target],
    source: `includes of <${files?.values().next().value}>`
  });
  const manifests = [...manifestsOver(units, scope)].filter(([, files]) => reaches(DECISIVE_SHARE, files));
  const clues = manifests.map(([clue]) => clue);
  if (clues.length === 0) {
    for (const [platform, files] of always) {
      if (![POSIX, ARDUINO, WINDOWS].includes(platform) && reaches(DECISIVE_SHARE, files))
        clues.push(clueOf(platform, files));
    }
  }
  if (clues.length === 0) {
    const sketches = new Set(hostFiles.filter((file) => /\.ino$/i.test(file)));
    const isSketch = [...sketches].some((file) => scope.folders.includes(path4.dirname(file)));
    if (isSketch || reaches(DECISIVE_SHARE, sketches)) clues.push({ targets: ["avr"], source: "an Arduino sketch" });
    else if (reaches(DECISIVE_SHARE, always.get(ARDUINO))) clues.push(clueOf("avr", always.get(ARDUINO)));
  }
  const uncovered = (files) => new Set([...files?.keys() ?? []].filter((file) => !manifests.some(([, covered]) => covered.has(file))));
  const isEmbedded = clues.length > 0;
  const windowsFiles = (isEmbedded ? always : sometimes).get(WINDOWS);
  if (reaches(NOTABLE_SHARE, uncovered(windowsFiles))) clues.push(clueOf(WINDOWS, windowsFiles));
  const keepsDefaults = isEmbedded ? reaches(NOTABLE_SHARE, uncovered(always.get(POSIX))) : sometimes.has(POSIX) || !reaches(DECISIVE_SHARE, always.get(WINDOWS));
  return {
    targets: [...new Set(clues.flatMap(({ targets }) => targets))],
    keepsDefaults,
    sources: clues.map(({ source }) => source)
  };
}
function spread(files) {
  const step = Math.ceil(files.length / MOST_FILES_SKIMMED);
  return files.filter((_, index) => index % step === 0);
}
function manifestsOver(files, scope) {
  const byFolder = /* @__PURE__ */ new Map();
  const manifestIn = (folder) => {
    if (!byFolder.has(folder)) {
      const location = childOf(folder, "platformio.ini");
      const inProject = scope.projectRoots.some((root) => holds(root, folder));
      const targets = platformioTargets(inProject && scope.opening(location) || "");
      byFolder.set(folder, targets.length > 0 ? { targets, source: displayPath(scope.cwd, location) } : void 0);
    }
    return byFolder.get(folder);
  };
  const covered = /* @__PURE__ */ new Map();
  for (const file of files) {
    const clue = [...ancestorsOf(path4.dirname(file))].map(manifestIn).find(Boolean);
    if (clue) covered.set(clue, (covered.get(clue) ?? /* @__PURE__ */ new Set()).add(file));
  }
  return covered;
}

// cli/targets/choose.ts
var OPENING_BYTES = 32 * 1024;
function targetsNamed(names) {
  return [...new Set(names)].map((name) => {
    const target = findTarget(name);
    if (target) return target;
    const known = TARGETS.map((each) => each.name);
    throw unknownWord("target", name, known, "castlint targets");
  });
}
function chooseTargets(given, discovery, cwd) {
  if (given.length > 0) return { targets: given, reason: "from --target" };
  const { targets, keepsDefaults, sources } = findEvidence({ ...discovery, cwd, opening });
  if (targets.length === 0) return { targets: DEFAULT_TARGETS, reason: "the defaults; choose with --target" };
  const inferred = targetsNamed(targets);
  const from = `from ${sources.join(" and ")}`;
  return keepsDefaults ? {
    targets: [.../* @__PURE__ */ new Set([...DEFAULT_TARGETS, ...inferred])],
    reason: `the defaults, and ${targets.join(", ")} ${from}`
  } : { targets: inferred, reason: from };
}
function opening(location) {
  if (!statOf(location)?.isFile()) return void 0;
  let descriptor;
  try {
    descriptor = fs3.openSync(location, "r");
    const bytes = Buffer.allocUnsafe(OPENING_BYTES);
    const read = bytes.subarray(0, fs3.readSync(descriptor, bytes));
    return read.includes(0) ? decodeSource(location, read).text : new TextDecoder().decode(read);
  } catch {
    return void 0;
  } finally {
    if (descriptor !== void 0) fs3.closeSync(descriptor);
  }
}

// cli/commands/check.ts
async function run(invocation) {
  const { cwd } = invocation;
  const destination = outputFile(invocation);
  const settings = await readSettings(invocation);
  const discovery = discover(settings.paths, settings.excludes, cwd);
  refuseEmptyScan(discovery, settings.paths);
  const report = await scanProject(settings, discovery);
  const formatName = oneOf("format", invocation.value("format"), FORMAT_NAMES);
  const colours = coloursFor(destination === void 0 ? process.stdout : void 0);
  const context = { cwd, root: repositoryRoot(cwd) ?? cwd, version: version(), fileSystem: DISK.fileSystem, colours };
  const isBlank = formatName === "text" && report.findings.length === 0;
  const text = isBlank ? "" : (await FORMATS[formatName]())(report, context);
  if (destination === void 0) await writeStream(process.stdout, text);
  else writeAtomically(destination, text);
  const summary = formatSummary(report, {
    cwd,
    colours: coloursFor(process.stderr),
    verbose: invocation.has("verbose")
  });
  await writeStream(process.stderr, omissions(discovery, cwd) + summary);
  return exitStatus(report, oneOf("level", invocation.value("fail-on"), THRESHOLDS));
}
async function readSettings(invocation) {
  const { cwd, operands } = invocation;
  const targets = targetsNamed(invocation.values("target"));
  const standards = invocation.values("std");
  const unknown = standards.find((name) => !parseStandard(name));
  if (unknown !== void 0) throw unknownWord("standard", unknown, STANDARD_NAMES);
  const catalogue = await loadCatalogue(invocation.values("rules"), cwd);
  const rules = selectRules(catalogue, invocation.values("rule"), invocation.values("disable"));
  const profile = oneOf("profile", invocation.value("profile"), PROFILES);
  if (profile !== "strict" && rules.every((rule) => rule.profile === "strict")) {
    throw new UsageError("the selected rules report only with --profile strict");
  }
  return {
    cwd,
    paths: operands.length > 0 ? operands : ["."],
    excludes: invocation.values("exclude"),
    targets,
    flags: { ...invocation.compileFlags, standards },
    rules,
    profile
  };
}
function outputFile(invocation) {
  const given = invocation.value("output");
  if (given === void 0) return void 0;
  const location = absolutePath(invocation.cwd, given);
  const existing = statOf(location);
  if (existing?.isDirectory()) throw new UsageError(`--output '${given}' is a folder; name a file`);
  if (existing && languageOfPath(location)) throw new UsageError(`--output '${given}' would overwrite a source file`);
  return location;
}
function refuseEmptyScan({ files, skipped, problems }, paths) {
  if (files.length > 0 || skipped.excluded > 0 || problems.length > 0) return;
  const where = paths.length > 3 ? `the ${paths.length} paths given` : paths.map((path5) => `'${path5}'`).join(", ");
  const hint = skipped.ignored > 0 ? "; .gitignore hides some paths, which are scanned only when named" : "";
  throw new UsageError(`no C, C++, OpenCL or CUDA source files found in ${where}${hint}`);
}
async function scanProject(settings, discovery) {
  const { rules, profile, flags } = settings;
  const { targets, reason } = chooseTargets(settings.targets, discovery, settings.cwd);
  const result = await scan({
    ...DISK,
    rules,
    profile,
    targets,
    flagsFor: () => flags,
    files: discovery.files,
    projectFiles: discovery.projectFiles
  });
  return { ...result, problems: [...discovery.problems, ...result.problems], rules, targetReason: reason };
}
function omissions({ files, foreignFiles, skipped }, cwd) {
  const lines = foreignFiles.map((file) => `${displayPath(cwd, file)}: skipped, not a C, C++, OpenCL or CUDA file`);
  if (files.length === 0 && skipped.excluded > 0) lines.push("No source files are left after --exclude");
  return lines.map((line) => `${harmless(line)}
`).join("");
}
function exitStatus({ findings, problems }, threshold) {
  if (problems.some(leavesScanUnfinished)) return EXIT.trouble;
  const failing = threshold === "never" ? [] : THRESHOLDS.slice(0, THRESHOLDS.indexOf(threshold) + 1);
  return findings.some(({ level }) => failing.includes(level)) ? EXIT.findings : EXIT.clean;
}
export {
  run
};
