/** What standard error shows during a scan: each file that cannot be checked, and on a terminal a bar. */
import type { Problem } from '../../engine/match/finding.ts';
import { describeProblem, leavesScanUnfinished } from '../formats/report.ts';
import { writeStream } from '../output.ts';
import { displayPath } from '../paths.ts';
import { formatNumber, harmless } from '../terminal.ts';
import { defuse } from '../workflow-commands.ts';

const CLEAR_LINE = '\r\x1b[K';
const BAR_WIDTH = 30;
/** A short scan shows no bar. */
const FIRST_DRAW_MS = 500;
const REDRAW_MS = 100;

/** It never fills the last column, where a terminal would wrap. */
export function progressLine(done: number, total: number, seconds: number, columns: number): string {
  const clock = `${Math.floor(seconds / 60)}:${String(Math.floor(seconds % 60)).padStart(2, '0')}`;
  const words = `${formatNumber(done)}/${formatNumber(total)} files  ${clock}`;
  const width = Math.min(BAR_WIDTH, columns - words.length - '[] '.length - 1);
  if (width < 5) return words.slice(0, columns - 1);
  return `[${'#'.repeat(Math.floor((width * done) / total)).padEnd(width, '.')}] ${words}`;
}

export class Progress {
  private readonly startedAt = Date.now();
  private readonly timer: NodeJS.Timeout | undefined;
  private readonly named = new Set<string>();
  private done = 0;
  private shown = '';

  constructor(
    private readonly total: number,
    private readonly cwd: string,
    private readonly stream: NodeJS.WriteStream = process.stderr,
  ) {
    if (stream.isTTY && process.env.TERM !== 'dumb') this.timer = setInterval(this.draw, REDRAW_MS).unref();
  }

  advance(count: number): void {
    this.done += count;
  }

  /** Names each file with each cause once. With one unit the summary follows at once, and is left to do it. */
  announce(problems: readonly Problem[]): void {
    for (const problem of this.total > 1 ? problems.filter(leavesScanUnfinished) : []) {
      const line = defuse(
        harmless(`castlint: ${displayPath(this.cwd, problem.span.path)}: ${describeProblem(problem)}`),
      );
      if (this.named.has(line)) continue;
      this.named.add(line);
      this.show('');
      this.write(`${line}\n`);
    }
  }

  close(): void {
    clearInterval(this.timer);
    this.show('');
  }

  private readonly draw = (): void => {
    const elapsed = Date.now() - this.startedAt;
    if (elapsed >= FIRST_DRAW_MS)
      this.show(progressLine(this.done, this.total, elapsed / 1000, this.stream.columns || 80));
  };

  private show(line: string): void {
    if (line !== this.shown) this.write(CLEAR_LINE + line);
    this.shown = line;
  }

  /** If the stream is broken, writing the summary will say so. */
  private write(text: string): void {
    writeStream(this.stream, text).catch(() => undefined);
  }
}
