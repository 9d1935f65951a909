import {
  ancestorsOf,
  childOf,
  statOf,
  withSlashes
} from "./chunk-KOERUEPR.js";

// cli/installation.ts
import fs from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";
function findPackageRoot() {
  const here = withSlashes(path.dirname(fileURLToPath(import.meta.url)));
  const root = [...ancestorsOf(here)].find((folder) => statOf(childOf(folder, "package.json")));
  if (root === void 0) throw new Error(`no package.json in or above ${here}`);
  return root;
}
var PACKAGE_ROOT = findPackageRoot();
var BUILTIN_RULES = childOf(PACKAGE_ROOT, "rules");
var BUILTIN_HEADERS = childOf(PACKAGE_ROOT, "engine/targets/headers");
function version() {
  const manifest = fs.readFileSync(childOf(PACKAGE_ROOT, "package.json"), "utf8");
  return JSON.parse(manifest).version;
}

export {
  BUILTIN_RULES,
  BUILTIN_HEADERS,
  version
};
