/** Cuts a few lines of C or its kin into pieces to colour, and cuts those again where a mark starts or ends. */
import type { MarkedText, Place, Snippet } from '../../cli/formats/html/page-data.ts';

const KINDS = ['comment', 'string', 'directive', 'number', 'word'] as const;

export interface Piece {
  readonly text: string;
  readonly kind: Exclude<(typeof KINDS)[number], 'word'> | 'keyword' | 'type' | 'call' | 'plain';
  readonly isMarked: boolean;
}

const TOKEN = new RegExp(
  [
    /\/\/.*|\/\*[^]*?(?:\*\/|$(?![^]))/,
    /"(?:[^"\\\n]|\\[^])*"?|'(?:[^'\\\n]|\\.){1,8}'|<(?<=include[ \t]{0,8}<)[^>\n]*>/,
    /^[ \t]*#[ \t]*\w*/,
    /\.?\d(?:[eEpP][+-]|[\w.'])*/,
    /[A-Za-z_$][\w$]*/,
  ]
    .map(({ source }) => `(${source})`)
    .join('|'),
  'gm',
);

const KEYWORDS = new Set(
  `alignas alignof asm auto break case catch class const const_cast constexpr continue default delete do dynamic_cast
  else enum explicit extern false for friend goto if inline namespace new noexcept NULL nullptr operator private protected
  public register reinterpret_cast restrict return sizeof static static_assert static_cast struct switch template this
  throw true try typedef typename typeof union using virtual volatile while __attribute__ __constant __global __kernel
  __local __private __constant__ __device__ __global__ __host__ __shared__`.split(/\s+/),
);
const TYPE =
  /^(?:void|bool|_Bool|signed|unsigned|\w+_t|(?:u?(?:char|short|int|long)|half|float|double)(?:[2348]|16)?)$/;

function kindOf(match: RegExpExecArray, text: string): Piece['kind'] {
  const kind = KINDS.find((_, index) => match[index + 1] !== undefined) ?? 'word';
  if (kind !== 'word') return kind;
  if (KEYWORDS.has(match[0])) return 'keyword';
  if (TYPE.test(match[0])) return 'type';
  return text[match.index + match[0].length] === '(' ? 'call' : 'plain';
}

/** The pieces of each line. */
export function highlight({ text, marks }: MarkedText): Piece[][] {
  const lines: Piece[][] = [[]];
  const edges = marks.flat().sort((a, b) => a - b);
  let done = 0;
  const take = (end: number, kind: Piece['kind']): void => {
    for (const edge of [...edges.filter((each) => each < end), end]) {
      if (edge <= done) continue;
      const isMarked = marks.some(([from, to]) => from <= done && done < to);
      for (const [index, part] of text.slice(done, edge).split('\n').entries()) {
        if (index > 0) lines.push([]);
        if (part !== '') lines.at(-1)?.push({ text: part, kind, isMarked });
      }
      done = edge;
    }
  };
  // The lines may start inside a comment.
  const close = text.indexOf('*/');
  if (close >= 0 && !/\/\*|\/\/|"/.test(text.slice(0, close + 1))) take(close + 2, 'comment');
  TOKEN.lastIndex = done;
  for (let match = TOKEN.exec(text); match; match = TOKEN.exec(text)) {
    take(match.index, 'plain');
    take(TOKEN.lastIndex, kindOf(match, text));
  }
  take(text.length, 'plain');
  return lines;
}

/** The snippet with its place marked, as far as it reaches. */
export function markPlace(snippet: Snippet, { line, column, endLine, endColumn }: Place): MarkedText {
  const lines = snippet.text.split('\n');
  const offsetOf = (atLine: number, atColumn: number): number => {
    const index = atLine - snippet.line;
    if (index < 0) return 0;
    const within = Math.min(Math.max(0, atColumn - (index === 0 ? snippet.column : 1)), lines[index]?.length ?? 0);
    return lines.slice(0, index).reduce((sum, each) => sum + each.length + 1, within);
  };
  return { text: snippet.text, marks: [[offsetOf(line, column), offsetOf(endLine, endColumn)]] };
}
