/** What one item of the list shows. */
import type { PageFinding } from '../../cli/formats/html/page-data.ts';
import { type Group, isGroup, type Item, worstLevel } from '../model/group.ts';
import { markPlace } from '../model/highlight.ts';
import type { Row } from '../model/rows.ts';
import type { Session } from '../model/session.ts';
import { decisionOn } from '../model/triage.ts';
import { type Child, h, spoken } from './dom.ts';
import { icon } from './icons.ts';
import { decisionBadge, LEVEL_NAMES, number, pathLabel, prose, statusBadge } from './words.ts';

const MOST_TARGETS = 2;
const MOST_LETTERS = 22;
const LONGEST_MESSAGE = 300;

function targetChips({ targets, status }: Row, all: readonly string[]): Child {
  if (targets.length === 0 || status === 'fixed') return undefined;
  const named = targets.length > MOST_TARGETS || targets.join().length > MOST_LETTERS ? 1 : MOST_TARGETS;
  const isAll = all.length > 1 && all.every((name) => targets.includes(name));
  const more = targets.length - named;
  const chips = isAll
    ? h('span.chip', 'all targets')
    : [
        targets.slice(0, named).map((name) => h('span.chip.breaks', name)),
        more > 0 && h('span.chip.breaks', `+${more}`),
      ];
  return h('span.chips', { title: `Breaks on ${targets.join(', ')}` }, spoken('Breaks on '), chips);
}

/** Many findings share a message, and their code tells them apart. */
function excerptOf({ place }: PageFinding): string {
  if (!place.snippet) return '';
  const { text, marks } = markPlace(place.snippet, place);
  const [start = 0, end = 0] = marks[0] ?? [];
  const code = end > start ? text.slice(start, end) : (text.slice(start).split('\n')[0] ?? '');
  return code.replace(/\s+/g, ' ');
}

function rowContent(row: Row, { decisions, data, baseline, address }: Session): Child {
  const { level, message, path, rule, finding, status } = row;
  const decision = decisionOn(row, decisions);
  const showsStatus = status !== 'new' || (baseline.entries.length > 0 && address.status.length !== 1);
  return [
    h(`span.level.${level}`, { title: LEVEL_NAMES[level] }, icon(level), spoken(`${LEVEL_NAMES[level]}: `)),
    h(
      `div.item-body${decision ? '.decided' : ''}`,
      h('div.item-message', prose(message.slice(0, LONGEST_MESSAGE))),
      h(
        'div.item-line',
        h('code.excerpt', finding && excerptOf(finding)),
        address.group !== 'rule' && h('span.rule', rule),
      ),
      h(
        'div.item-line',
        pathLabel(path, finding && `:${finding.place.line}`),
        h(
          'span.chips',
          decision ? decisionBadge(decision) : showsStatus && statusBadge(row),
          targetChips(row, data.targets),
        ),
      ),
    ),
  ];
}

function groupContent({ key, by, name, rows }: Group, { folded }: Session): Child {
  const level = worstLevel(rows);
  return [
    icon(folded.has(key) ? 'right' : 'down'),
    spoken(folded.has(key) ? 'Folded group: ' : 'Group: '),
    by === 'file' ? pathLabel(name) : h('span.rule', name),
    h(`span.level.${level}`, icon(level), h('span.count', number(rows.length))),
  ];
}

export function itemContent(item: Item, ticked: boolean | 'mixed', session: Session): Child {
  return [
    h('span.tick', h(`span.box${ticked ? '.on' : ''}`, ticked && icon(ticked === true ? 'check' : 'dash'))),
    isGroup(item) ? groupContent(item, session) : rowContent(item, session),
  ];
}
