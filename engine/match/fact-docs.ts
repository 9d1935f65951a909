import type { Vocabulary } from './conditions/expression.ts';
import type { Facts } from './facts/fact.ts';

function table(facts: Facts<never>): string {
  const rows = Object.entries(facts).map(([name, { type, parameters, doc }]) => {
    const call = parameters ? `${name}(${parameters.join(', ')})` : name;
    return `| \`${call}\` | \`${type}\` | ${doc.replace(/\s+/g, ' ').replaceAll('|', '\\|')} |`;
  });
  return ['| Fact | Type | Meaning |', '| --- | --- | --- |', ...rows].join('\n');
}

/** A Markdown reference of all kinds and facts. */
export function factDocs({ kinds, globals }: Vocabulary): string {
  const sections = [
    '# Facts',
    'What the conditions of a rule can ask. Any fact may be unknown; [the rule format](rule-format.md) says what follows.',
    '## Globals',
    'These names stand alone in any condition.',
    table(globals),
    ...Object.entries(kinds).flatMap(([name, kind]) => [`## ${name}`, kind.doc, table(kind.facts)]),
  ];
  return `${sections.join('\n\n')}\n`;
}
