import {
  catalogueFor,
  loadConfig,
  paintLevel,
  rulesNamed
} from "./chunk-OISVFMNS.js";
import {
  EXIT,
  coloursFor,
  harmless,
  table,
  writeStream
} from "./chunk-5G3PZNLW.js";

// cli/commands/explain.ts
async function run(invocation) {
  const catalogue = await catalogueFor(invocation, await loadConfig(invocation));
  const rules = invocation.operands.flatMap((word) => rulesNamed(word, catalogue));
  const colours = coloursFor(process.stdout);
  await writeStream(process.stdout, rules.map((rule) => explanation(rule, colours)).join("\n"));
  return EXIT.clean;
}
function explanation(rule, colours) {
  const strictAdds = rule.profile !== "strict" && rule.hasStrictChecks ? "; strict reports more" : "";
  const facts = [
    ["Profile", rule.profile + strictAdds],
    ["Languages", rule.languages.join(", ")],
    ["Tags", rule.tags.join(", ")],
    ["File", rule.builtIn ? "" : rule.file]
  ].filter(([, value]) => value !== "");
  const examples = (title, list) => list.map((example) => `${colours.bold(title)} (${setting(example)}):
${block(example.code, "    ")}`);
  const sections = [
    `${paintLevel(rule.level, `${rule.level}[${rule.id}]`, colours)}: ${colours.bold(harmless(rule.summary))}`,
    table(facts).trimEnd(),
    block(rule.help, ""),
    ...examples("Reported", rule.examples.bad),
    ...examples("Not reported", rule.examples.good)
  ];
  return `${sections.join("\n\n")}
`;
}
function setting({ language, std, targets, profile }) {
  const where = targets.length > 0 ? ` on ${targets.join(", ")}` : "";
  return `${std ?? language}${where}${profile === "strict" ? ", strict" : ""}`;
}
function block(text, indent) {
  const lines = text.trimEnd().replaceAll("	", "    ").split(/\r?\n/);
  return lines.map((line) => line && indent + harmless(line)).join("\n");
}
export {
  run
};
