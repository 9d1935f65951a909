/** Findings by rule and target. Each cell is a link to just those findings, and says its number. */
import { byRule, worstLevel } from '../model/group.ts';
import type { Row } from '../model/rows.ts';
import type { Session } from '../model/session.ts';
import { h, spoken } from './dom.ts';
import { icon } from './icons.ts';
import { counted, LEVEL_NAMES, number } from './words.ts';

const STEPS = 5;
const MOST_RULES = 100;

export function heatMap(rows: readonly Row[], session: Session): HTMLElement {
  const { targets, rules } = session.data;
  const countOn = (some: readonly Row[], target: string): number =>
    some.filter((row) => row.targets.includes(target)).length;
  const all = byRule(rows);
  const lines = all
    .slice(0, MOST_RULES)
    .map(([rule, some]) => ({ rule, some, counts: targets.map((name) => countOn(some, name)) }));
  const most = Math.max(STEPS, ...lines.flatMap(({ counts }) => counts));
  // One rule often has a hundred times the findings of the rest.
  const heat = (count: number): string => `heat-${1 + Math.floor((Math.log(count) / Math.log(most + 1)) * STEPS)}`;
  const cell = (count: number, kind: string, rule?: string, target?: string): HTMLElement => {
    if (count === 0) return h('td', h('span.cell.none', h('span', { 'aria-hidden': 'true' }, '·'), spoken('0')));
    const label = `${counted(count, 'finding')}${rule ? ` of ${rule}` : ''}${target ? ` on ${target}` : ''}`;
    const href = session.linkTo({ rule: rule ? [rule] : [], target: target ? [target] : [] });
    return h('td', h(`a.cell.${kind}`, { href, 'aria-label': label, title: label }, number(count)));
  };
  const body = lines.map(({ rule, some, counts }) => {
    const level = worstLevel(some);
    const title = rules.find(({ id }) => id === rule)?.summary;
    const mark = h(`span.level.${level}`, icon(level), spoken(`${LEVEL_NAMES[level]}: `));
    return h(
      'tr',
      h('th', { scope: 'row' }, h('a', { href: session.linkTo({ rule: [rule] }), title }, mark, h('span.rule', rule))),
      counts.map((count, index) => cell(count, heat(count), rule, targets[index])),
      cell(some.length, 'total', rule),
    );
  });
  const heads = [...targets, 'Total'].map((name) => h('th.target', { scope: 'col' }, h('span', name)));
  const totals = targets.map((name) => cell(countOn(rows, name), 'total', undefined, name));
  return h(
    'div.scrolls',
    h(
      'table.heat',
      h('thead', h('tr', h('th', { scope: 'col' }, 'Rule'), heads)),
      h('tbody', body),
      h('tfoot', h('tr', h('th', { scope: 'row' }, 'All rules'), totals, cell(rows.length, 'total'))),
    ),
    all.length > lines.length && h('p.quiet', `${counted(all.length - lines.length, 'more rule')} in the list.`),
  );
}
