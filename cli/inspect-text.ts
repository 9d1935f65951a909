/** Writes what `inspect` found: a line for each node, with its facts beside and below it. `!` marks what targets differ on. */
import type { MergedRow, Row } from '../engine/match/inspect/rows.ts';
import type { Answer } from '../engine/match/inspect/values.ts';
import { displayPath } from './paths.ts';
import { type Colours, harmless } from './terminal.ts';

export interface TextOptions {
  readonly targets: readonly string[];
  /** The inspected file. A place elsewhere is written with its path. */
  readonly path: string;
  readonly cwd: string;
  readonly colours: Colours;
}

/** One question on all of a row's targets. */
interface Entry extends Omit<Answer, 'value'> {
  /** The targets that give each value. */
  readonly values: Map<string, string[]>;
  /** The value, if they all give the same. */
  agreed?: string;
}

interface Line {
  readonly text: string;
  readonly differs?: boolean;
}

/** In a list of all facts, those with these values are gathered by value. */
const BLANK_VALUES = ['unknown', 'false', 'null', '[]'];
const GATHERED_WIDTH = 90;
/** Past this, a long chain of operators would be mostly indentation. */
const DEEPEST_INDENT = 60;

export function inspectText(rows: readonly MergedRow[], { targets, path, cwd, colours }: TextOptions): string {
  const places = rows.map(({ span }) =>
    harmless(`${span.path === path ? '' : `${displayPath(cwd, span.path)}:`}${span.startLine}:${span.startColumn}`),
  );
  const width = places.reduce((widest, place) => Math.max(widest, place.length), 0);
  const markOf = (differs?: boolean): string => (differs ? colours.yellow('!') : ' ');
  const writer = new RowWriter(colours);
  const targetCounts: number[] = [];
  const lines = rows.flatMap((row, at) => {
    const { depth, label, readings } = row;
    const hasParts = !label.startsWith('@') && (rows[at + 1]?.depth ?? 0) > depth;
    const { beside, below } = writer.write(row, hasParts);
    const isPartial = readings.size < (targetCounts[depth - 1] ?? targets.length);
    targetCounts[depth] = readings.size;
    const only = isPartial ? [colours.yellow(`(only on ${harmless([...readings.keys()].join(', '))})`)] : [];
    const indent = '  '.repeat(Math.min(depth, DEEPEST_INDENT));
    const head = [colours.cyan(harmless(label)), ...beside, ...only].join('  ');
    return [
      `${markOf(isPartial)} ${colours.dim((places[at] as string).padEnd(width))} ${indent}${head}`,
      ...below.map(({ text, differs }) => `${markOf(differs)} ${' '.repeat(width)} ${indent}  | ${text}`),
    ];
  });
  return lines.map((line) => `${line}\n`).join('');
}

class RowWriter {
  private readonly widthsTold = new Set<string>();

  constructor(private readonly colours: Colours) {}

  write(row: MergedRow, hasParts: boolean): { beside: string[]; below: Line[] } {
    const [text] = tabulate(row, (own) => (own.text === '' ? [] : [{ question: 'text', value: `\`${own.text}\`` }]));
    // The parts of a node tell how its text differs.
    const shownText = text && (text.agreed ?? (hasParts ? `${commonStart([...text.values.keys()])}…\`` : undefined));
    const brief = tabulate(row, (own) => own.brief).filter((entry, at, all) => this.isNews(entry, all[at - 1]));
    const agreed = brief.filter((entry) => entry.agreed !== undefined).map((entry) => this.line(entry).text);
    const differing = [...(text && shownText === undefined ? [text] : []), ...brief.filter((each) => !each.agreed)];
    return {
      beside: [harmless(shownText ?? ''), agreed.join(', ')].filter((part) => part !== ''),
      below: [...differing.map((entry) => this.line(entry)), ...this.answers(tabulate(row, (own) => own.answers))],
    };
  }

  /** A width follows its type, and is told once for each type. */
  private isNews({ question, values, agreed }: Entry, type: Entry | undefined): boolean {
    if (agreed === 'null') return false;
    if (!question.endsWith('.bits')) return true;
    const key = JSON.stringify([[...(type?.values ?? [])], [...values]]);
    const isNew = type?.agreed !== 'unknown' && !this.widthsTold.has(key);
    this.widthsTold.add(key);
    return isNew;
  }

  private answers(entries: readonly Entry[]): Line[] {
    const lines: Line[] = [];
    let blanks: Entry[] = [];
    for (const [at, entry] of entries.entries()) {
      if (entry.isListed && BLANK_VALUES.includes(entry.agreed ?? '')) blanks.push(entry);
      else lines.push(this.line(entry));
      if (entries[at + 1]?.isListed) continue;
      lines.push(...gathered(blanks));
      blanks = [];
    }
    return lines;
  }

  private line({ question, values, agreed }: Entry): Line {
    const paint = (value: string): string => (value === 'unknown' ? this.colours.red(value) : harmless(value));
    const parts = [...values].map(([value, names]) => `${paint(value)} on ${harmless(names.join(', '))}`);
    const answer = agreed === undefined ? parts.join('; ') : paint(agreed);
    return { text: `${harmless(question)} = ${answer}`, differs: agreed === undefined };
  }
}

function tabulate({ readings }: MergedRow, answersOf: (row: Row) => readonly Answer[]): Entry[] {
  const entries = new Map<string, Entry>();
  for (const [target, row] of readings) {
    for (const { question, value, isListed } of answersOf(row)) {
      const entry: Entry = entries.get(question) ?? { question, isListed, values: new Map() };
      const givers = [...new Set([...(entry.values.get(value) ?? []), target])];
      entries.set(question, entry);
      entry.values.set(value, givers);
      if (givers.length === readings.size) entry.agreed = value;
    }
  }
  return [...entries.values()];
}

function commonStart([first = '', ...others]: readonly string[]): string {
  let length = first.length;
  for (const other of others) while (!other.startsWith(first.slice(0, length))) length--;
  // A token is not cut in two.
  return first.slice(0, length).replace(/\w+$/, '');
}

function gathered(blanks: readonly Entry[]): Line[] {
  return BLANK_VALUES.flatMap((blank) => {
    const lines: string[] = [];
    for (const { question } of blanks.filter(({ agreed }) => agreed === blank)) {
      const name = question.slice(question.lastIndexOf('.') + 1);
      const last = lines.pop() ?? `${blank}:`;
      if (last.length + name.length < GATHERED_WIDTH) lines.push(`${last} ${name}`);
      else lines.push(last, `${' '.repeat(blank.length + 1)} ${name}`);
    }
    return lines.map((text) => ({ text }));
  });
}
