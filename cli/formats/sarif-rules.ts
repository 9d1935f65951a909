/** Rules as SARIF describes them: help, tags, and their place in the CWE taxonomy. */
import type { ReportingDescriptor, ToolComponent } from 'sarif';
import { UNUSED_SUPPRESSION } from '../suppressions/unused.ts';
import type { Report } from './report.ts';
import { escapeBraces, plainText, shorten } from './sarif-text.ts';

type Rule = Report['rules'][number];

const LONGEST_NAME = 255;
const LONGEST_DESCRIPTION = 1024;
/** GitHub asks for fewer than ten. */
const MOST_TAGS = 9;
const CWE = 'CWE';

function weaknessesOf({ tags }: Rule): string[] {
  return [...new Set(tags.flatMap((tag) => /^cwe-0*(\d+)$/i.exec(tag)?.[1] ?? []))];
}

export function describeRule(rule: Rule): ReportingDescriptor {
  const { id, level, summary } = rule;
  const weaknesses = weaknessesOf(rule);
  // GitHub reads the first spelling of a weakness, and GitLab the rule's own.
  const tags = [...new Set([...weaknesses.map((number) => `external/cwe/cwe-${number}`), ...rule.tags])];
  const help = rule.help.trim() || summary;
  const prose = help.replace(/^#{1,6} .*/gm, '').trim() || summary;
  const firstParagraph = prose.replace(/\n\s*\n[^]*/, '').replace(/\s+/g, ' ');
  const footer = id === UNUSED_SUPPRESSION.id ? '' : `\n\nRun \`castlint explain ${id}\` for examples.`;
  const name = id.replace(/(?:^|[^a-z\d]+)([a-z\d]?)/gi, (_, initial: string) => initial.toUpperCase());
  return {
    id,
    name: name.slice(0, LONGEST_NAME),
    shortDescription: { text: shorten(plainText(summary), LONGEST_DESCRIPTION) },
    fullDescription: { text: shorten(plainText(firstParagraph), LONGEST_DESCRIPTION) },
    help: {
      text: plainText(withoutMarkup(help) + footer),
      markdown: escapeBraces(help + footer),
    },
    defaultConfiguration: { level },
    ...(weaknesses.length > 0 && {
      relationships: weaknesses.map((number) => ({
        target: { id: number, toolComponent: { name: CWE, index: 0 } },
        kinds: ['superset'],
      })),
    }),
    properties: {
      tags: tags.slice(0, MOST_TAGS),
      precision: 'high',
      'problem.severity': level === 'note' ? 'recommendation' : level,
    },
  };
}

/** Drops the marks that only a Markdown renderer needs. Backquotes read well as they are. */
function withoutMarkup(markdown: string): string {
  return markdown
    .replace(/^```.*\n?/gm, '')
    .replace(/^#{1,6} +/gm, '')
    .replace(/(?<=^|\s)\*\*(\w[^*`\n]*)\*\*/g, '$1')
    .trim();
}

/** Empty if no rule names a weakness. */
export function taxonomiesOf(rules: readonly Rule[]): ToolComponent[] {
  const numbers = [...new Set(rules.flatMap(weaknessesOf))].sort((a, b) => Number(a) - Number(b));
  if (numbers.length === 0) return [];
  return [
    {
      name: CWE,
      organization: 'MITRE',
      shortDescription: { text: 'Common Weakness Enumeration' },
      informationUri: 'https://cwe.mitre.org/',
      isComprehensive: false,
      taxa: numbers.map((id) => ({ id, helpUri: `https://cwe.mitre.org/data/definitions/${id}.html` })),
    },
  ];
}
