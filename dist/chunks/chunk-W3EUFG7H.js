import {
  COMMANDS,
  COMPILER_FLAGS,
  UsageError,
  absolutePath,
  languageOfPath,
  nearest,
  statOf,
  takeCompilerFlags,
  toCompileFlags,
  unknownWord
} from "./chunk-5G3PZNLW.js";

// cli/arguments/parse.ts
import parseWords from "yargs-parser";
var PARSER_CONFIGURATION = {
  "boolean-negation": false,
  "camel-case-expansion": false,
  "dot-notation": false,
  "parse-numbers": false,
  "parse-positional-numbers": false
};
function parseCommandLine(words, cwd) {
  const end = words.includes("--") ? words.indexOf("--") : words.length;
  const [first, ...rest] = words.slice(0, end);
  const asks = (...flags) => words.slice(0, end).some((word) => flags.includes(word));
  if (first === void 0) throw new UsageError("no command given; try 'castlint check', or see 'castlint --help'");
  if (first === "help") return { kind: "help", command: rest[0] === void 0 ? void 0 : findCommand(rest[0], cwd) };
  if (asks("--help", "-h"))
    return { kind: "help", command: first.startsWith("-") ? void 0 : findCommand(first, cwd) };
  if (asks("--version", "-V")) return { kind: "version" };
  const command = findCommand(first, cwd);
  const others = rest.includes("--hook") ? rest.map((word) => withoutLeadingDash(word, cwd)) : rest;
  return { kind: "run", command, invocation: parseInvocation(command, others, words.slice(end + 1), cwd) };
}
function withoutLeadingDash(word, cwd) {
  const isSource = word.startsWith("-") && languageOfPath(word) && statOf(absolutePath(cwd, word))?.isFile();
  return isSource ? `./${word}` : word;
}
function findCommand(word, cwd) {
  const command = COMMANDS.find(({ name }) => name === word);
  if (command) return command;
  if (word.startsWith("-")) {
    const guess = nearest(word, ["--help", "--version"]);
    if (guess !== void 0) throw unknownWord("flag", word, [guess]);
    throw new UsageError(`a command must come before '${word}', as in 'castlint check ${word}'`);
  }
  if (statOf(absolutePath(cwd, word))) {
    throw new UsageError(`unknown command '${word}'; did you mean 'castlint check ${word}'?`);
  }
  const names = COMMANDS.map(({ name }) => name);
  throw unknownWord("command", word, names);
}
function parseInvocation(command, words, literalOperands, cwd) {
  const { flags, rest } = command.takesCompilerFlags ? takeCompilerFlags(words) : { flags: [], rest: words };
  for (const word of rest) refuseUnknownFlag(command, word);
  const table = Object.entries(command.flags);
  const parsed = parseWords(rest, {
    boolean: table.filter(([, { kind }]) => kind === "switch").map(([name]) => name),
    string: table.filter(([, { kind }]) => kind !== "switch").map(([name]) => name),
    configuration: PARSER_CONFIGURATION
  });
  const given = new Map(table.map(([name, flag]) => [name, valuesOf(name, flag, parsed[name])]));
  const operands = [...parsed._.map(String), ...literalOperands];
  checkOperandCount(command, operands);
  return {
    cwd,
    operands,
    compileFlags: toCompileFlags(flags, cwd),
    has: (flag) => Boolean(given.get(flag)?.length),
    value: (flag) => given.get(flag)?.at(-1) ?? command.flags[flag]?.default,
    values: (flag) => given.get(flag) ?? []
  };
}
function refuseUnknownFlag(command, word) {
  if (!word.startsWith("-") || word === "-") return;
  const spelled = word.replace(/=.*/s, "");
  const known = Object.keys(command.flags).map((name) => `--${name}`);
  if (known.includes(spelled)) return;
  const compilerFlags = command.takesCompilerFlags ? COMPILER_FLAGS.map(({ name }) => name) : [];
  const bare = (flag) => flag.replace(/^-+/, "");
  const choices = [...known, ...compilerFlags, "--help", "--version"];
  const guess = nearest(bare(spelled), choices.map(bare));
  const meant = choices.find((choice) => bare(choice) === guess);
  const advice = meant === void 0 ? `see 'castlint ${command.name} --help'` : `did you mean '${meant}'?`;
  throw new UsageError(`unknown flag '${spelled}'; ${advice}`);
}
function valuesOf(name, flag, parsed) {
  if (parsed === void 0 || parsed === false) return [];
  return [parsed].flat().flatMap((value) => {
    const parts = flag.kind === "list" ? String(value).split(",").map((part) => part.trim()) : [String(value)];
    const values = parts.filter((part) => part !== "");
    if (values.length === 0) throw new UsageError(`--${name} needs a value`);
    const wrong = values.find((part) => flag.choices && !flag.choices.includes(part));
    if (wrong !== void 0) throw unknownWord(`--${name} value`, wrong, flag.choices ?? []);
    return values;
  });
}
function checkOperandCount({ name, operands: expected }, operands) {
  if (expected?.count === "one" && operands.length === 0) {
    throw new UsageError(`missing ${expected.name.toUpperCase()}; see 'castlint ${name} --help'`);
  }
  const extra = expected?.count === "any" ? void 0 : operands[expected ? 1 : 0];
  if (extra !== void 0) throw new UsageError(`unexpected argument '${extra}'; see 'castlint ${name} --help'`);
}

export {
  parseCommandLine
};
