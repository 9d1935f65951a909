/**
 * `--fix`: apply the fixes that do not overlap, scan again, and repeat until none is left. A round that brings a new
 * finding or problem is undone, and tried again without the fixes that may have caused it.
 */
import type { Discovery } from '../discovery/discover.ts';
import type { Report } from '../formats/report.ts';
import { displayPath } from '../paths.ts';
import type { Settings } from '../settings.ts';
import { counted } from '../terminal.ts';
import { CheckedFiles, failureOf } from './files.ts';
import { withFixOffer } from './offer.ts';
import { applyEdits, fixable, type Fixable, lineAfter, type Plan, planFixes } from './plan.ts';
import { regressions, suspects } from './regressions.ts';

export interface FixContext {
  readonly settings: Settings;
  readonly discovery: Discovery;
  readonly isUnsafe: boolean;
}

/** Each round costs a scan, and a custom rule's fixes may never settle. */
const MOST_ROUNDS = 10;

/** A fix that was undone. Its line follows the later edits. */
interface Undone {
  readonly ruleId: string;
  readonly path: string;
  line: number;
  readonly reason: string;
}

export async function fixAndRescan(scan: () => Promise<Report>, context: FixContext): Promise<Report> {
  const { files } = context.discovery;
  const fixer = new Fixer(context);
  let report = await scan();
  for (let round = 0; round < MOST_ROUNDS && fixer.candidates(report).length > 0; round++) {
    report = await fixer.runRound(report, scan);
  }
  const result = { ...report, notices: [...report.notices, ...fixer.notices(report)] };
  return context.isUnsafe ? result : withFixOffer(result, files, true);
}

class Fixer {
  private readonly files: CheckedFiles;
  private readonly editable: Set<string>;
  private readonly changed = new Set<string>();
  private readonly undone: Undone[] = [];
  private readonly refusals: string[] = [];
  private fixed = 0;

  constructor(private readonly context: FixContext) {
    this.files = new CheckedFiles(context.discovery.files);
    this.editable = new Set(context.discovery.files);
  }

  candidates({ findings }: Report): Fixable[] {
    const undone = new Set(this.undone.map(({ ruleId, line, path }) => `${ruleId} ${line} ${path}`));
    return fixable(findings, this.context.isUnsafe, this.editable).filter(
      ({ ruleId, span }) => !undone.has(`${ruleId} ${span.startLine} ${span.path}`),
    );
  }

  /** Gives the report that describes the files as they are left. */
  async runRound(before: Report, scan: () => Promise<Report>): Promise<Report> {
    const { plan, originals } = this.writeFixes(before);
    if (originals.size === 0) return before;
    const after = await scan().catch((error: unknown) => {
      this.restore(originals);
      throw error;
    });
    const worse = regressions(before, after, plan);
    if (worse.length === 0) {
      this.fixed += plan.findings.length;
      for (const path of originals.keys()) this.changed.add(path);
      for (const each of this.undone) each.line = lineAfter(plan, each.path, each.line);
      return after;
    }
    const reasons = new Map(worse.flatMap((each) => suspects(each, plan).map((finding) => [finding, each.what])));
    for (const [{ ruleId, span }, reason] of reasons) {
      this.undone.push({ ruleId, path: span.path, line: span.startLine, reason });
    }
    return this.restore(originals) ? before : scan();
  }

  /** A fix may span files, so when one is refused the others are planned again without it. */
  private writeFixes(report: Report): { plan: Plan; originals: ReadonlyMap<string, Uint8Array> } {
    for (;;) {
      const plan = planFixes(this.candidates(report));
      const originals = new Map<string, Uint8Array>();
      const editableBefore = this.editable.size;
      for (const [path, edits] of plan.edits) {
        const failure = failureOf(() => {
          const original = this.files.read(path);
          const edited = applyEdits(path, original, edits);
          if (!edited) throw new Error('its encoding cannot hold the fix');
          this.files.write(path, edited);
          originals.set(path, original);
        });
        if (failure !== undefined) this.refuse(path, `not fixed: ${failure}`);
      }
      if (this.editable.size === editableBefore) return { plan, originals };
      this.restore(originals);
    }
  }

  /** Tells whether every file was put back. */
  private restore(originals: ReadonlyMap<string, Uint8Array>): boolean {
    let isWhole = true;
    for (const [path, bytes] of originals) {
      const failure = failureOf(() => this.files.write(path, bytes));
      if (failure !== undefined) this.refuse(path, `its fixes could not be undone: ${failure}`);
      isWhole &&= failure === undefined;
    }
    return isWhole;
  }

  private refuse(path: string, reason: string): void {
    this.editable.delete(path);
    this.refusals.push(`${displayPath(this.context.settings.cwd, path)}: ${reason}`);
  }

  notices(last: Report): string[] {
    const left = this.candidates(last).length;
    return [
      ...this.refusals,
      ...this.undone.map(
        ({ ruleId, path, line, reason }) =>
          `${displayPath(this.context.settings.cwd, path)}:${line}: the fix for ${ruleId} was undone, since the next scan showed ${reason}`,
      ),
      ...(left > 0 ? [`Fixes had not settled after ${MOST_ROUNDS} rounds, with ${counted(left, 'finding')} left`] : []),
      this.fixed === 0
        ? 'Nothing was fixed'
        : `Fixed ${counted(this.fixed, 'finding')} in ${counted(this.changed.size, 'file')}`,
    ];
  }
}
