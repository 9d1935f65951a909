import "./chunk-OISVFMNS.js";
import {
  COMMANDS,
  COMPILER_FLAGS,
  table
} from "./chunk-5G3PZNLW.js";

// cli/arguments/help.ts
import yargs from "yargs";
var WIDEST = 110;
var LISTS = "A LIST takes commas, and its flag may be repeated.";
var EXIT_STATUS = "Exit status: 0 nothing at or above --fail-on, 1 findings, 2 bad usage or an unfinished scan.";
async function helpText(command, columns = WIDEST) {
  const page = yargs([]).scriptName("castlint").locale("en").help(false).version(false).wrap(Math.min(columns, WIDEST));
  if (!command) return `${await overview(page).getHelp()}
`;
  const sections = [await commandPage(page, command).getHelp()];
  if (Object.values(command.flags).some(({ kind }) => kind === "list")) sections.push(LISTS);
  if (command.takesCompilerFlags) sections.push(compilerFlagsSection());
  if (command.examples) sections.push(["Examples:", ...command.examples].join("\n  "));
  return `${sections.join("\n\n")}
`;
}
function overview(page) {
  for (const command of COMMANDS) page.command(synopsis(command), command.description);
  return page.option("version", { description: "Show the version" }).usage("$0 <command>\n\nSays which line of C, C++, OpenCL or CUDA breaks on which target, with no build.").epilogue(`Run 'castlint <command> --help' for a command's flags.
${EXIT_STATUS}`);
}
function commandPage(page, command) {
  const operands = command.operands ? `

  ${command.operands.name}  ${command.operands.description}` : "";
  page.usage(`$0 ${synopsis(command)}

${command.description}${operands}`);
  for (const [name, flag] of Object.entries(command.flags))
    page.option(withOperand(name, flag), { description: describe(flag) });
  return page.option("help", { description: "Show this page" });
}
function withOperand(name, { kind, operand }) {
  return kind === "switch" ? name : `${name} ${operand ?? (kind === "list" ? "LIST" : "NAME")}`;
}
function describe({ kind, description, choices, default: fallback }) {
  const values = choices?.map((choice) => choice === fallback ? `${choice} (default)` : choice).join(", ");
  const repeats = kind === "values" ? "; may be repeated" : "";
  return (values === void 0 ? description : `${description}: ${values}`) + repeats;
}
function synopsis({ name, operands }) {
  if (!operands) return name;
  const forms = { one: `<${operands.name}>`, optional: `[${operands.name}]`, any: `[${operands.name}..]` };
  return `${name} ${operands.synopsis ?? forms[operands.count]}`;
}
function compilerFlagsSection() {
  const rows = COMPILER_FLAGS.map(({ name, operand, description }) => ["", `${name} ${operand ?? ""}`, description]);
  return `Compiler flags (also joined, as in -Iinclude -DX=1):
${table(rows).trimEnd()}`;
}
export {
  helpText
};
