/** The report as plain markup. It shows until the page's script has started, and stays if that is off or blocked. */
import { counted, formatNumber } from '../../terminal.ts';
import type { PageData, PageFinding } from './page-data.ts';
import { visible } from './safe-text.ts';

const MOST_ROWS = 1000;
const LEVELS = ['error', 'warning', 'note'];

function escaped(text: string): string {
  return visible(text).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function row({ level, rule, place, message, breaksOn }: PageFinding): string {
  const cells = [level, `${place.path}:${place.line}:${place.column}`, rule, message, breaksOn.join(', ')];
  return `<tr>${cells.map((cell) => `<td>${escaped(cell)}</td>`).join('')}</tr>`;
}

export function plainReport({ findings, targets, coverage }: PageData): string {
  const shown = findings
    .filter(({ listedAs, hiddenBy }) => listedAs === undefined && hiddenBy === undefined)
    .sort((a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level));
  const { files, functions, functionsUnparsed, unfinished, missingHeaders } = coverage;
  const understood = `${formatNumber(functions - functionsUnparsed)} of ${counted(functions, 'function')}`;
  const sentences = [
    shown.length === 0 ? 'No findings.' : `${counted(shown.length, 'finding')}.`,
    shown.length > MOST_ROWS && `The ${formatNumber(MOST_ROWS)} most severe are listed.`,
    unfinished.total > 0 && 'The scan is incomplete.',
    targets.length > 0 && `Targets: ${targets.join(', ')}.`,
    files > 0 && `Understood ${understood} in ${counted(files, 'file')}.`,
    missingHeaders.total > 0 && `${counted(missingHeaders.total, 'header')} not found.`,
  ];
  const heads = ['Level', 'Place', 'Rule', 'Message', 'Breaks on'].map((name) => `<th scope="col">${name}</th>`);
  return [
    '<main id="plain">',
    '<h1>castlint report</h1>',
    '<p id="plain-reason">Filters, source and triage need JavaScript, which is off or blocked here.</p>',
    `<p>${escaped(sentences.filter(Boolean).join(' '))}</p>`,
    ...(shown.length > 0
      ? [`<table><tr>${heads.join('')}</tr>`, ...shown.slice(0, MOST_ROWS).map(row), '</table>']
      : []),
    '</main>',
  ].join('\n');
}
