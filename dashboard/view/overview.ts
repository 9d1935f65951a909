/** The first screen: the standing against the baseline, where the findings are, and how much was understood. */
import { areSame, formatAddress } from '../model/address.ts';
import { filterRows } from '../model/filter.ts';
import { foldersOf } from '../model/folders.ts';
import { groupBy } from '../model/group.ts';
import { LEVELS, type Row, type Status } from '../model/rows.ts';
import type { Session } from '../model/session.ts';
import { decisionOn } from '../model/triage.ts';
import { coverageView, percent } from './coverage.ts';
import { type Child, h, styled } from './dom.ts';
import { heatMap } from './heat-map.ts';
import { icon } from './icons.ts';
import { counted, LEVEL_NAMES, number, pathLabel, STATUS_NAMES } from './words.ts';

const OPEN_FOLDERS = 8;
const MOST_FOLDERS = 200;
const MOST_FILES = 6;

function card(title: string, body: Child, aside?: Child): HTMLElement {
  return h('section.card', h('div.card-head', h('h2', title), aside), body);
}

function tally(rows: readonly Row[]): string {
  const counts = LEVELS.map((level) => [level, rows.filter((row) => row.level === level).length] as const);
  return counts.flatMap(([level, count]) => (count > 0 ? counted(count, level) : [])).join(', ');
}

function tiles(session: Session): HTMLElement {
  const { rows, decisions, data, loaded } = session;
  const { state, name } = data.baseline;
  const having = (status: Status): Row[] => rows.filter((row) => row.status === status);
  const tile = (kind: string, label: string, figure: string, note: string, href?: string): HTMLElement =>
    h(
      `${href ? 'a' : 'div'}.tile.${kind}`,
      { href },
      h('span.tile-label', label),
      h('b', figure),
      h('span.quiet', note),
    );
  const counting = (status: Status, note: string): HTMLElement =>
    tile(status, STATUS_NAMES[status], number(having(status).length), note, session.linkTo({ status: [status] }));
  const blank = (status: Status, note: string): HTMLElement => tile('blank', STATUS_NAMES[status], '–', note);
  const hasEntries = loaded !== undefined || state === 'applied' || state === 'found';
  const lack = state === 'lost' ? 'the baseline is not at hand' : 'no baseline';
  const fresh = having('new');
  const decided = fresh.filter((row) => decisionOn(row, decisions)).length;
  const { functions, functionsUnparsed, sites, sitesUndecided } = data.coverage;
  const undecided = session.linkTo({ status: ['new'], decision: ['undecided'] });
  return h(
    'div.tiles',
    counting('new', tally(fresh) || 'nothing to look at'),
    hasEntries ? counting('known', `in ${loaded ? 'the baseline' : name}`) : blank('known', lack),
    state === 'applied'
      ? counting('fixed', 'since the baseline')
      : blank('fixed', hasEntries ? 'scan with --baseline to see' : lack),
    having('older').length > 0 && counting('older', 'hidden by --diff'),
    having('suppressed').length > 0 && counting('suppressed', 'by comments in the code'),
    fresh.some(({ finding }) => finding?.entry) &&
      tile('todo', 'Left to triage', number(fresh.length - decided), `${number(decided)} decided here`, undecided),
    functions > 0 &&
      tile(
        'understood',
        'Understood',
        percent(functions - functionsUnparsed, functions),
        `of functions${sites > 0 ? `, ${percent(sites - sitesUndecided, sites)} of sites` : ''}`,
      ),
  );
}

function bar(label: Child, rows: readonly Row[], most: number, href: string): HTMLElement {
  const parts = LEVELS.map((level) => {
    const count = rows.filter((row) => row.level === level).length;
    return count > 0 && styled(h(`span.part.${level}`), { width: `${(100 * count) / most}%` });
  });
  return h(
    'li',
    h(
      'a.bar',
      { href, title: tally(rows) },
      h('span.bar-label', label),
      h('span.track', parts),
      h('b', number(rows.length)),
    ),
  );
}

function levelBars(rows: readonly Row[], session: Session): Child {
  const bars = LEVELS.map((level) => {
    const label = [h(`span.level.${level}`, icon(level)), LEVEL_NAMES[level]];
    return bar(
      label,
      rows.filter((row) => row.level === level),
      rows.length,
      session.linkTo({ level: [level] }),
    );
  });
  return h('ul.bars', bars);
}

function folderBars(rows: readonly Row[], session: Session): Child {
  const folders = foldersOf(rows);
  const most = folders[0]?.rows.length ?? 1;
  const list = (from: number, to: number): HTMLElement =>
    h(
      'ul.bars',
      folders.slice(from, to).map(({ pattern, rows: some }) => {
        const label =
          pattern === '*' ? 'top level' : pathLabel(pattern.replace(/\/\*?$/, ''), pattern.endsWith('*') ? '/*' : '/');
        return bar(label, some, most, session.linkTo({ path: pattern }));
      }),
    );
  const more = Math.min(folders.length, MOST_FOLDERS) - OPEN_FOLDERS;
  return [
    list(0, OPEN_FOLDERS),
    more > 0 && h('details', h('summary', counted(more, 'more folder')), list(OPEN_FOLDERS, MOST_FOLDERS)),
  ];
}

function fileBars(rows: readonly Row[], session: Session): Child {
  const files = [...groupBy(rows, ({ path }) => path)].sort(([, a], [, b]) => b.length - a.length).slice(0, MOST_FILES);
  const most = files[0]?.[1].length ?? 1;
  return h(
    'ul.bars',
    files.map(([path, some]) => bar(pathLabel(path), some, most, session.linkTo({ path: `"${path}"` }))),
  );
}

/** Chooses the statuses that the charts count. */
function scopes({ rows, address, home }: Session): Child {
  if (!rows.some(({ status }) => status !== 'new')) return undefined;
  const choices = [
    ['New', ['new']],
    ['New and known', ['new', 'known']],
    ['Everything', []],
  ] as const;
  const links = choices.map(([label, status]) => {
    const href = formatAddress({ ...address, status }, home);
    return h('a', { href, 'data-focus': label, 'aria-current': areSame(status, address.status) && 'true' }, label);
  });
  return h('nav.segments', { 'aria-label': 'What the charts count' }, links);
}

export function overview(session: Session): Child {
  const { data, home, address, decisions } = session;
  const rows = filterRows(session.rows, { ...home, status: address.status }, decisions);
  const { targets, targetReason, tools } = data;
  const about = [
    targets.length > 0 &&
      h(
        'p',
        'Judged on ',
        targets.map((name) => h('span.chip', name)),
        h('span.quiet', `(${targetReason})`),
      ),
    tools.length > 0 &&
      h(
        'p',
        'With the findings of ',
        tools.map((name) => h('span.chip', name)),
      ),
  ];
  const hasRows = rows.length > 0;
  const none = h(
    'div.empty',
    icon(data.coverage.unfinished.total > 0 ? 'warning' : 'check'),
    h('p', session.rows.length > 0 ? 'No such findings' : 'No findings'),
  );
  return h(
    'div.overview-body',
    h('div.about', about, scopes(session)),
    tiles(session),
    h(
      'div.columns',
      h(
        'div.stack',
        card(
          targets.length > 0 ? 'Which rule breaks on which target' : 'By rule',
          hasRows ? heatMap(rows, session) : none,
          hasRows && h('span.quiet', 'Pick a cell to see its findings'),
        ),
        hasRows && card('Files with the most', fileBars(rows, session)),
      ),
      h(
        'div.stack',
        hasRows && [card('By level', levelBars(rows, session)), card('By folder', folderBars(rows, session))],
        card('How much was understood', coverageView(data)),
      ),
    ),
    h('p.colophon', `castlint ${data.version}`),
  );
}
