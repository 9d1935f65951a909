/** How much of the code was understood, and what was not. */
import type { GapList, PageData } from '../../cli/formats/html/page-data.ts';
import { type Child, h, styled } from './dom.ts';
import { icon } from './icons.ts';
import { number, prose } from './words.ts';

/** Rounded down, so that only the whole is 100%. */
export function percent(part: number, whole: number): string {
  return `${Math.floor((1000 * part) / whole) / 10}%`;
}

function meter(label: string, missed: number, all: number): Child {
  if (all === 0) return undefined;
  const share = percent(all - missed, all);
  return h(
    'div.meter',
    h('p', h('span', label), h('span.quiet', `${number(all - missed)} of ${number(all)}`), h('b', share)),
    h('div.track', styled(h('span.part.good'), { width: share })),
  );
}

function gaps({ total, listed }: GapList, title: string, hint: string, isOpen: boolean = false): Child {
  if (total === 0) return undefined;
  return h(
    'details.gaps',
    { open: isOpen },
    h('summary', icon(isOpen ? 'error' : 'warning'), h('span', title), h('b', number(total))),
    h('p.quiet', prose(hint)),
    h(
      'ul',
      { tabindex: 0, 'aria-label': title },
      listed.map(({ path, line, text }) => h('li', h('span', prose(text)), h('span.quiet', `${path}:${line}`))),
      total > listed.length &&
        h('li.quiet', prose(`${number(total - listed.length)} more; \`castlint check --verbose\` lists all.`)),
    ),
  );
}

export function coverageView({ coverage, notices, targets, unlisted }: PageData): Child {
  const { files, functions, functionsUnparsed, sites, sitesUndecided, inactiveLines, skipped } = coverage;
  const facts: [string, number | undefined][] = [
    ['Files checked', files],
    ['Files and folders skipped by .gitignore', skipped?.ignored || undefined],
    ['Files and folders skipped by excludes', skipped?.excluded || undefined],
    ['Lines inactive on every target', inactiveLines],
    ['Findings that comments hide, not in the SARIF', unlisted.comment || undefined],
    ['Findings older than the change, not in the SARIF', unlisted.diff || undefined],
  ];
  return [
    targets.length === 0 && files === 0
      ? h('p.quiet', 'The report does not say how much was understood.')
      : [
          meter('Functions parsed', functionsUnparsed, functions),
          meter('Sites that the rules could decide', sitesUndecided, sites),
          h(
            'dl.facts',
            facts.map(([label, count]) => count !== undefined && h('div', h('dt', label), h('dd', number(count)))),
          ),
        ],
    gaps(coverage.unfinished, 'Skipped or not fully checked', 'These leave the scan incomplete.', true),
    gaps(
      coverage.missingHeaders,
      'Missing headers',
      'What they declare is unknown. Add their folders with `-I` or `-isystem`.',
    ),
    gaps(
      coverage.otherProblems,
      'Places not understood',
      'The code may expect other macros or targets; set them with `-D` or `--target`.',
    ),
    notices.length > 0 &&
      h(
        'ul.notices',
        { tabindex: 0, 'aria-label': 'Notices' },
        notices.map((notice) => h('li', notice)),
      ),
  ];
}
