/** The bytes of a type on each target, drawn side by side, and the same as a table. */
import type { PageLayouts } from '../../cli/formats/html/page-data.ts';
import { type Block, type ByteRow, byteRows, rowBytesOf } from '../model/byte-map.ts';
import { type Child, h, spoken, styled } from './dom.ts';
import { counted, number } from './words.ts';

const HUES = 6;

function block({ member, differs, from, to, isContinued }: Block, hue: number | undefined, note: string): HTMLElement {
  const isPadding = member.name === '';
  const title = `${member.declaration}: offset ${member.offsetText}, size ${member.sizeText}`;
  const classes = `${isPadding ? 'padding' : `hue-${hue}`}${differs && !isPadding ? '.differs' : ''}` as const;
  const label = isPadding ? '' : `${isContinued ? '… ' : ''}${member.name.replace(/^.*\.(?=[A-Za-z_])/, '')}`;
  return styled(h(`span.block.${classes}`, { title }, label + note), { 'grid-column': `${from + 1} / ${to + 1}` });
}

function drawing(layouts: PageLayouts, rows: readonly ByteRow[], column: number): Child {
  const named = layouts.lines.flatMap(({ cells }, line) => (cells.some((cell) => cell?.name) ? line : []));
  const rowBytes = rowBytesOf(layouts);
  const ruler = Array.from({ length: rowBytes }, (_, byte) => h('span', rowBytes === 1 ? 'bits 0 to 7' : `+${byte}`));
  return [
    h('div.byte-row', h('span.offset'), h('div.ruler', ruler)),
    rows.map(({ offset, count, blocks: { [column]: blocks = [] } }) => {
      const note = count > 1 ? ` (${number(count * rowBytes)} bytes)` : '';
      const drawn = blocks.map((each) => block(each, named.indexOf(each.line) % HUES, note));
      return drawn.length > 0 && h('div.byte-row', h('span.offset', String(offset)), h('div.bytes', drawn));
    }),
  ];
}

function table({ columns, lines }: PageLayouts): HTMLElement {
  const heads = columns.map(({ targets }) => h('th', { scope: 'col' }, targets.join(', ')));
  const body = lines.map(({ cells, differs }) => {
    const name = cells.find(Boolean)?.declaration ?? '';
    const data = cells.map((cell) => {
      if (!cell) return h('td', 'none');
      const own = cell.declaration !== name && [h('code', cell.declaration), ' '];
      return h('td', own, `at ${cell.offsetText}, size ${cell.sizeText}`);
    });
    const mark = differs && [h('b', { 'aria-hidden': 'true' }, '≠ '), spoken('Differs: ')];
    return h('tr', h('th', { scope: 'row' }, mark, h('code', name)), data);
  });
  return h('table.members', h('tr', h('th', { scope: 'col' }, 'Member'), heads), body);
}

export function layoutsView(layouts: PageLayouts): Child {
  const rowBytes = rowBytesOf(layouts);
  const rows = byteRows(layouts, rowBytes);
  const hasPadding = layouts.lines.some(({ cells }) => cells.some((cell) => cell?.name === ''));
  const figures = layouts.columns.map(({ targets, typeName, size, align }, column) => {
    const facts = `${counted(size, 'byte')}, aligned to ${align}`;
    const label = `The bytes of ${typeName}. The table of members says the same.`;
    return h(
      'figure.layout',
      h('figcaption', h('b', targets.join(', ')), h('span', h('code', typeName), ` ${facts}`)),
      h('div', { role: 'img', 'aria-label': label }, drawing(layouts, rows, column)),
    );
  });
  return [
    styled(h('div.layouts', figures), { '--bits': rowBytes * 8 }),
    h(
      'p.legend',
      hasPadding && h('span', h('span.block.padding'), 'padding'),
      layouts.columns.length > 1 && h('span', h('span.block.differs'), 'offset or size differs'),
      layouts.linesLeftOut > 0 &&
        h('span', `${counted(layouts.linesLeftOut, 'more row')} not drawn; `, h('code', 'castlint layout'), ' has all'),
    ),
    h(
      'details',
      h('summary', 'Table of members'),
      h('div.scrolls', { tabindex: 0, role: 'group', 'aria-label': 'Members' }, table(layouts)),
    ),
  ];
}
