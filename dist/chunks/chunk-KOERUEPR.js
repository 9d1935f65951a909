// cli/errors.ts
import { getSystemErrorMap } from "node:util";
var EXIT = { clean: 0, findings: 1, trouble: 2 };
var UsageError = class extends Error {
};
function errorCode(error) {
  return error instanceof Error ? error.code : void 0;
}
function causeOf(error) {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error;
  return (errno === void 0 ? void 0 : getSystemErrorMap().get(errno)?.[1]) ?? error.message;
}

// cli/spelling.ts
import { distance } from "fastest-levenshtein";
var MOST_CHOICES_LISTED = 8;
function nearest(word, choices) {
  const wanted = word.toLowerCase();
  const lengthGap = (choice) => Math.abs(choice.length - wanted.length);
  const ranked = choices.map((choice) => ({ choice, lower: choice.toLowerCase(), edits: distance(wanted, choice.toLowerCase()) })).sort((a, b) => a.edits - b.edits || lengthGap(a.lower) - lengthGap(b.lower));
  const best = ranked[0];
  const shortest = Math.min(wanted.length, best?.lower.length ?? 0);
  if (best && best.edits < shortest && best.edits <= Math.max(2, Math.floor(wanted.length / 3))) return best.choice;
  if (wanted.length < 3) return void 0;
  return ranked.find(({ lower }) => lower.includes(wanted) || lower.length > 2 && wanted.startsWith(lower))?.choice;
}
function unknownWord(kind, word, choices, lister) {
  const guess = nearest(word, choices);
  const listing = lister !== void 0 && choices.length > MOST_CHOICES_LISTED ? `see '${lister}'` : `use one of ${choices.join(", ")}`;
  return new UsageError(`unknown ${kind} '${word}'; ${guess === void 0 ? listing : `did you mean '${guess}'?`}`);
}
function oneOf(kind, word, choices) {
  const choice = choices.find((candidate) => candidate === word);
  if (choice === void 0) throw unknownWord(kind, word ?? "", choices);
  return choice;
}

// cli/paths.ts
import fs from "node:fs";
import path from "node:path";
function withSlashes(nativePath) {
  return path.sep === "/" ? nativePath : nativePath.replaceAll(path.sep, "/");
}
function absolutePath(cwd, given) {
  return withSlashes(path.resolve(cwd, given));
}
function realPath(location) {
  return withSlashes(fs.realpathSync.native(location));
}
function childOf(folder, name) {
  return folder.endsWith("/") ? folder + name : `${folder}/${name}`;
}
function pathWithin(folder, location) {
  if (location === folder) return "";
  const prefix = childOf(folder, "");
  return location.startsWith(prefix) ? location.slice(prefix.length) : void 0;
}
function holds(folder, location) {
  return pathWithin(folder, location) !== void 0;
}
function* ancestorsOf(folder) {
  for (let current = folder; ; current = path.dirname(current)) {
    yield current;
    if (path.dirname(current) === current) return;
  }
}
function displayPath(cwd, location) {
  if (!path.isAbsolute(location)) return location;
  const relative = withSlashes(path.relative(cwd, location)) || ".";
  return relative.startsWith("../") && relative.length >= location.length ? location : relative;
}
function statOf(location) {
  try {
    return fs.statSync(location, { throwIfNoEntry: false });
  } catch {
    return void 0;
  }
}
function existingPath(cwd, given, role) {
  if (given === "") throw new UsageError(`the ${role} is an empty string`);
  const location = absolutePath(cwd, given);
  try {
    return realPath(location);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw new UsageError(`cannot open ${role} '${given}': ${causeOf(error)}`);
    const guess = nearestExisting(location);
    const shown = guess !== void 0 && !path.isAbsolute(given) ? displayPath(cwd, guess) : guess;
    throw new UsageError(`${role} '${given}' does not exist${shown === void 0 ? "" : `; did you mean '${shown}'?`}`);
  }
}
function existingFolder(cwd, given, role) {
  const location = existingPath(cwd, given, role);
  if (!statOf(location)?.isDirectory()) throw new UsageError(`${role} '${given}' is not a folder`);
  return location;
}
function nearestExisting(location) {
  if (statOf(location)) return location;
  const parent = path.dirname(location) === location ? void 0 : nearestExisting(path.dirname(location));
  if (parent === void 0) return void 0;
  try {
    const name = nearest(path.basename(location), fs.readdirSync(parent).sort());
    return name !== void 0 && statOf(childOf(parent, name)) ? childOf(parent, name) : void 0;
  } catch {
    return void 0;
  }
}

// cli/terminal.ts
import picocolors from "picocolors";
function wantsColour(isTerminal, env) {
  if (env.NO_COLOR) return false;
  if (env.FORCE_COLOR !== void 0) return env.FORCE_COLOR !== "0" && env.FORCE_COLOR !== "false";
  return isTerminal && env.TERM !== "dumb";
}
function coloursFor(stream) {
  return picocolors.createColors(wantsColour(stream?.isTTY === true, process.env));
}
var UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;
var CONTROL_PICTURES = 9216;
function harmless(text) {
  return text.replace(UNSAFE, (character) => {
    const code = character.charCodeAt(0);
    return code < 32 ? String.fromCharCode(CONTROL_PICTURES + code) : "\uFFFD";
  });
}
function formatNumber(value) {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}
function counted(count, noun) {
  return `${formatNumber(count)} ${noun}${count === 1 ? "" : "s"}`;
}
function table(rows, colours) {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((cells) => cells[column]?.length ?? 0))) ?? [];
  const paint = (cell, row, column) => (row === 0 ? colours?.bold(cell) : column === 0 ? colours?.cyan(cell) : cell) ?? cell;
  const line = (cells, row) => cells.map((cell, column) => paint(harmless(cell), row, column) + " ".repeat((widths[column] ?? 0) - cell.length)).join("  ").trimEnd();
  return rows.map((cells, row) => `${line(cells, row)}
`).join("");
}

export {
  EXIT,
  UsageError,
  errorCode,
  causeOf,
  nearest,
  unknownWord,
  oneOf,
  withSlashes,
  absolutePath,
  realPath,
  childOf,
  pathWithin,
  holds,
  ancestorsOf,
  displayPath,
  statOf,
  existingPath,
  existingFolder,
  coloursFor,
  harmless,
  formatNumber,
  counted,
  table
};
