/** All that is known of one row. */
import type { PageData, PageFinding, PageFix, PageNote } from '../../cli/formats/html/page-data.ts';
import type { Group } from '../model/group.ts';
import type { Row } from '../model/rows.ts';
import { diffOf, sourceAt } from './code.ts';
import { type Child, h } from './dom.ts';
import { ruleHelp } from './help.ts';
import { icon } from './icons.ts';
import { layoutsView } from './layouts.ts';
import { counted, LEVEL_NAMES, pathLabel, prose, statusBadge } from './words.ts';

const OPEN_NOTES = 6;
const MOST_NOTES = 200;

function section(title: string, ...body: readonly Child[]): HTMLElement {
  return h('section', h('h3', title), body);
}

function verdicts({ breaksOn, fineOn, messages = [], tool }: PageFinding, all: readonly string[]): Child {
  if (tool !== undefined) return h('p.quiet', `Reported by ${tool}.`);
  if (breaksOn.length === 0) return h('p.quiet', 'It applies to every target.');
  const unjudged = all.filter((name) => !breaksOn.includes(name) && !fineOn.includes(name));
  const verdict = (kind: string, mark: Node, word: string, name: string, title?: string): HTMLElement =>
    h(`li.verdict.${kind}`, { title }, mark, h('span', h('b', name), ' ', h('small', word)));
  const why = 'The code is not compiled for this target, or the rule could not decide there.';
  return section(
    'Verdict on each target',
    h(
      'ul.verdicts',
      breaksOn.map((name) => verdict('breaks', icon('cross'), 'breaks', name)),
      fineOn.map((name) => verdict('fine', icon('check'), 'fine', name)),
      unjudged.map((name) => verdict('unjudged', icon('dash'), 'no verdict', name, why)),
    ),
    [...new Set(messages.map(([, message]) => message))].map((text) => {
      const names = messages.filter(([, message]) => message === text).map(([name]) => name);
      return h('p.variant', h('b', `On ${names.join(', ')}: `), prose(text));
    }),
  );
}

function trail(title: string, notes: readonly PageNote[] | undefined, kind: 'numbered' | 'dotted'): Child {
  if (!notes) return undefined;
  const list = (from: number, to: number): HTMLElement =>
    h(
      `ol.trail.${kind}`,
      { start: from + 1 },
      notes
        .slice(from, to)
        .map(({ message, place }, index) =>
          h('li', { 'data-step': from + index + 1 }, message !== '' && h('p', prose(message)), sourceAt(place)),
        ),
    );
  const more = notes.length - OPEN_NOTES;
  const cut = notes.length > MOST_NOTES && h('p.quiet', `${counted(notes.length - MOST_NOTES, 'place')} left out.`);
  return section(
    title,
    list(0, OPEN_NOTES),
    more > 0 && h('details', h('summary', counted(more, 'more place')), list(OPEN_NOTES, MOST_NOTES), cut),
  );
}

function remedy(advice: string | undefined, fix: PageFix | undefined): Child {
  if (advice === undefined && !fix) return undefined;
  const how = fix?.isSafe
    ? [h('code', '--fix'), ' applies it; it keeps the meaning of working code.']
    : [h('code', '--unsafe-fixes'), ' applies it; it may change the meaning, so read it first.'];
  return section(
    'Fix',
    advice !== undefined && h('p', prose(`${advice.charAt(0).toUpperCase()}${advice.slice(1)}.`)),
    fix && [fix.hunks.map(diffOf), h('p.quiet', prose(fix.description.replace(/\.?$/, '. ')), how)],
  );
}

function findingBody(finding: PageFinding, data: PageData): Child {
  return [
    sourceAt(finding.place, finding.container),
    verdicts(finding, data.targets),
    finding.layouts && section('Layout in memory', layoutsView(finding.layouts)),
    trail('The way of the value', finding.steps, 'numbered'),
    trail('Macro chain', finding.macros, 'dotted'),
    remedy(finding.advice, finding.fix),
    trail('Related places', finding.related, 'dotted'),
  ];
}

function entryBody({ status, path, targets, listed }: Row): Child {
  const container = listed?.entry.in;
  const story =
    status === 'fixed'
      ? 'The baseline lists this finding, and the scan no longer has it. An export keeps the entry; `castlint baseline` removes it.'
      : 'The baseline lists this finding. The SARIF holds only its entry; `castlint check --format html` shows it in full.';
  return [
    h('p.place', pathLabel(path), container !== undefined && h('span.container', 'in ', h('code', container))),
    h('p', prose(story)),
    targets.length > 0 && h('p.quiet', `It was recorded for ${targets.join(', ')}.`),
  ];
}

function aboutRule(id: string, { rules }: PageData): Child {
  const rule = rules.find((each) => each.id === id);
  return rule && (rule.summary !== '' || rule.help.length > 0) && section('About this rule', ruleHelp(rule));
}

export function rowDetail(row: Row, data: PageData): Child {
  const { level, rule, message, finding } = row;
  return [
    h('p.kicker', h(`span.level.${level}`, icon(level), LEVEL_NAMES[level]), h('span.rule', rule), statusBadge(row)),
    h('h2', prose(message || rule)),
    finding ? findingBody(finding, data) : entryBody(row),
    aboutRule(rule, data),
  ];
}

export function groupDetail({ by, name, rows }: Group, data: PageData): Child {
  return [h('p.kicker', counted(rows.length, 'finding')), h('h2', name), by === 'rule' && aboutRule(name, data)];
}
