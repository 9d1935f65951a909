import { expect, test } from 'vitest';
import { lineAfter } from '../../cli/fix/plan.ts';
import { regressions } from '../../cli/fix/regressions.ts';
import { fixInMemory, rules, subjects } from './subjects.ts';

test('every fix removes its finding, adds none and still parses', { timeout: 600_000 }, async () => {
  const faults = [];
  const exercised = new Set();
  for (const [name, files] of subjects()) {
    for (const { before, plan, after } of (await fixInMemory(files, true)).rounds) {
      for (const { what, spans } of regressions(before, after, plan))
        faults.push(`${name}:${spans[0].startLine} ${what}`);
      for (const { ruleId, span } of plan.findings) {
        exercised.add(ruleId);
        const count = (findings, line) =>
          findings.filter(
            (each) => each.ruleId === ruleId && each.span.path === span.path && each.span.startLine === line,
          ).length;
        const allowed = count(before.findings, span.startLine) - count(plan.findings, span.startLine);
        if (count(after.findings, lineAfter(plan, span.path, span.startLine)) > allowed)
          faults.push(`${name}:${span.startLine} ${ruleId} is still there`);
      }
    }
  }
  expect(faults).toEqual([]);
  expect([...exercised].sort()).toEqual(rules.filter(({ hasFix }) => hasFix).map(({ id }) => id));
});
