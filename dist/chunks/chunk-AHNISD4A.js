import {
  displayPath,
  harmless
} from "./chunk-KOERUEPR.js";

// cli/formats/style.ts
function placeOf({ path, startLine, startColumn }, cwd) {
  return `${harmless(displayPath(cwd, path))}:${startLine}:${startColumn}`;
}
function paintLevel(level, text, colours) {
  return colours.bold({ error: colours.red, warning: colours.yellow, note: colours.cyan }[level](text));
}

export {
  placeOf,
  paintLevel
};
