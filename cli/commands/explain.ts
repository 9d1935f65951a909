import type { Example, Rule } from '../../engine/match/rule.ts';
import type { Invocation } from '../arguments/commands.ts';
import { rulesNamed } from '../catalogue.ts';
import { loadConfig } from '../config/find.ts';
import { EXIT, type ExitStatus } from '../errors.ts';
import { paintLevel } from '../formats/style.ts';
import { writeStream } from '../output.ts';
import { catalogueFor } from '../settings.ts';
import { type Colours, coloursFor, harmless, table } from '../terminal.ts';

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const catalogue = await catalogueFor(invocation, await loadConfig(invocation));
  const rules = invocation.operands.flatMap((word) => rulesNamed(word, catalogue));
  const colours = coloursFor(process.stdout);
  await writeStream(process.stdout, rules.map((rule) => explanation(rule, colours)).join('\n'));
  return EXIT.clean;
}

function explanation(rule: Rule, colours: Colours): string {
  const strictAdds = rule.profile !== 'strict' && rule.hasStrictChecks ? '; strict reports more' : '';
  const facts = [
    ['Profile', rule.profile + strictAdds],
    ['Languages', rule.languages.join(', ')],
    ['Tags', rule.tags.join(', ')],
    ['File', rule.builtIn ? '' : rule.file],
  ].filter(([, value]) => value !== '');
  const examples = (title: string, list: readonly Example[]): string[] =>
    list.map((example) => `${colours.bold(title)} (${setting(example)}):\n${block(example.code, '    ')}`);
  const sections = [
    `${paintLevel(rule.level, `${rule.level}[${rule.id}]`, colours)}: ${colours.bold(harmless(rule.summary))}`,
    table(facts).trimEnd(),
    block(rule.help, ''),
    ...examples('Reported', rule.examples.bad),
    ...examples('Not reported', rule.examples.good),
  ];
  return `${sections.join('\n\n')}\n`;
}

function setting({ language, std, targets, profile }: Example): string {
  const where = targets.length > 0 ? ` on ${targets.join(', ')}` : '';
  return `${std ?? language}${where}${profile === 'strict' ? ', strict' : ''}`;
}

function block(text: string, indent: string): string {
  const lines = text.trimEnd().replaceAll('\t', '    ').split(/\r?\n/);
  return lines.map((line) => line && indent + harmless(line)).join('\n');
}
