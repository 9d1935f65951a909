/** Source text with line numbers and colours: around a place, or as the two sides of a fix. */
import type { Hunk, MarkedText, Place } from '../../cli/formats/html/page-data.ts';
import { highlight, markPlace, type Piece } from '../model/highlight.ts';
import { type Child, h } from './dom.ts';
import { pathLabel, placeLabel } from './words.ts';

const SIGNS = { same: ' ', removed: '-', added: '+' } as const;

function painted(pieces: readonly Piece[]): Child {
  return pieces.map(({ text, kind, isMarked }) =>
    kind === 'plain' && !isMarked ? text : h(`${isMarked ? 'mark' : 'span'}.c-${kind}`, text),
  );
}

function line(kind: string, gutter: string, pieces: readonly Piece[], sign?: string): HTMLElement {
  return h(`div.line.${kind}`, h('span.gutter', gutter), sign && h('span.sign', sign), h('span.text', painted(pieces)));
}

function frame(caption: Child, body: Child): HTMLElement {
  return h('figure.code', h('figcaption', caption), body);
}

export function sourceAt(place: Place, container?: string): HTMLElement {
  const { snippet } = place;
  const caption = [placeLabel(place), container !== undefined && h('span.container', 'in ', h('code', container))];
  if (!snippet) return frame(caption, h('p.absent', 'The report does not hold this source.'));
  const lines = highlight(markPlace(snippet, place)).map((pieces, index) => {
    const at = snippet.line + index;
    const cut: Piece[] = index === 0 && snippet.column > 1 ? [{ text: '… ', kind: 'comment', isMarked: false }] : [];
    return line(at >= place.line && at <= place.endLine ? 'hit' : 'same', String(at), [...cut, ...pieces]);
  });
  return frame(caption, h('div.lines', lines));
}

/** Lines that the two sides start or end with are shown once. */
export function diffOf({ path, line: first, before, after }: Hunk): HTMLElement {
  const [old, fresh] = [before.text.split('\n'), after.text.split('\n')];
  const most = Math.min(old.length, fresh.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === fresh[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const side = (text: MarkedText, kind: keyof typeof SIGNS, from: number, to: number): Child =>
    highlight(text)
      .slice(from, to)
      .map((pieces, index) => line(kind, kind === 'added' ? '' : String(first + from + index), pieces, SIGNS[kind]));
  return frame(
    pathLabel(path),
    h(
      'div.lines',
      side({ ...before, marks: [] }, 'same', 0, head),
      side(before, 'removed', head, old.length - tail),
      side(after, 'added', head, fresh.length - tail),
      side({ ...before, marks: [] }, 'same', old.length - tail, old.length),
    ),
  );
}

export function codeBlock(text: string): HTMLElement {
  return h(
    'pre',
    highlight({ text, marks: [] }).map((pieces) => [painted(pieces), '\n']),
  );
}
