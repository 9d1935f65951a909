import {
  NO_FLAGS
} from "./chunk-Z44KDF4P.js";
import {
  UsageError,
  absolutePath,
  existingPath,
  realPath,
  statOf
} from "./chunk-KOERUEPR.js";

// cli/arguments/compiler-flags.ts
var COMPILER_FLAGS = [
  { name: "-I", operand: "DIR", description: "Look for headers here" },
  { name: "-isystem", operand: "DIR", description: "Look for system headers here" },
  { name: "-D", operand: "NAME[=VALUE]", description: "Define a macro" },
  { name: "-U", operand: "NAME", description: "Undefine a macro" },
  { name: "-include", operand: "FILE", description: "Read this header before each file" },
  { name: "-fno-strict-aliasing", operand: void 0, description: "The code is built without type-based aliasing" }
];
var DEFINITION = /^([\p{ID_Start}_$][\p{ID_Continue}$]*(?:\([^()]*\))?)(?:=(.*))?$/su;
var MACRO_NAME = /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u;
function takeCompilerFlags(words) {
  const flags = [];
  const rest = [];
  const queue = words.values();
  for (const word of queue) {
    const flag = COMPILER_FLAGS.find(({ name, operand }) => operand ? word.startsWith(name) : word === name);
    if (!flag) {
      rest.push(word.startsWith("-std=") ? `-${word}` : word);
    } else if (!flag.operand) {
      flags.push({ name: flag.name, value: "" });
    } else {
      const value = word.slice(flag.name.length) || queue.next().value;
      if (!value || value.startsWith("-"))
        throw new UsageError(`${flag.name} needs a value: ${flag.name} ${flag.operand}`);
      flags.push({ name: flag.name, value });
    }
  }
  return { flags, rest };
}
function toCompileFlags(flags, cwd) {
  const valuesOf = (wanted) => flags.filter(({ name }) => name === wanted).map(({ value }) => value);
  const folder = (given) => {
    const location = absolutePath(cwd, given);
    return statOf(location) ? realPath(location) : location;
  };
  const includePaths = valuesOf("-I").map(folder);
  const systemIncludePaths = valuesOf("-isystem").map(folder);
  const forcedInclude = (given) => {
    const found = [cwd, ...includePaths, ...systemIncludePaths].map((base) => absolutePath(base, given)).find((location) => statOf(location)?.isFile());
    if (found !== void 0) return realPath(found);
    existingPath(cwd, given, "-include file");
    throw new UsageError(`-include file '${given}' is not a file`);
  };
  return {
    ...NO_FLAGS,
    includePaths,
    systemIncludePaths,
    macros: flags.filter(({ name }) => name === "-D" || name === "-U").map(toMacro),
    forcedIncludes: valuesOf("-include").map(forcedInclude),
    strictAliasing: valuesOf("-fno-strict-aliasing").length === 0
  };
}
function toMacro({ name, value }) {
  if (name === "-U") {
    if (!MACRO_NAME.test(value)) throw new UsageError(`'${value}' is not a macro name; write -U NAME`);
    return { name: value };
  }
  const [, macro, body] = DEFINITION.exec(value) ?? [];
  if (macro === void 0) throw new UsageError(`'${value}' is not a macro definition; write -D NAME or -D NAME=VALUE`);
  return { name: macro, value: body ?? "1" };
}

export {
  COMPILER_FLAGS,
  takeCompilerFlags,
  toCompileFlags
};
