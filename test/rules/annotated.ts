// Scans source that is annotated as in corpus/cases, and lists where the findings differ from the annotations.
import { rules, scanFiles as scanAnnotated } from '../support/scan-case.ts';

export { rules, scanAnnotated };

const MARK = /\s*\/\/ (expect|allow): (\S+)(?: on (\S+))?\s*$/;

/** Marks for rules that castlint does not have are passed over. */
export async function differences(files) {
  const { findings, problems } = await scanAnnotated(files);
  const found = problems
    .filter(({ kind }) => kind !== 'missing-header')
    .map(({ span, detail }) => `${span.startLine}: ${detail}`);
  for (const [name, text] of Object.entries(files)) {
    for (const [index, line] of text.split('\n').entries()) {
      const [, kind, ids = '', targets] = MARK.exec(line) ?? [];
      const here = findings.filter(({ span }) => span.path === `/case/${name}` && span.startLine === index + 1);
      const hits = here.filter(({ ruleId }) => ids.split('|').includes(ruleId));
      const place = `${name}:${index + 1}`;
      found.push(
        ...here
          .filter((each) => !hits.includes(each))
          .map(({ ruleId, message }) => `${place} unexpected ${ruleId}: ${message}`),
      );
      if (kind !== 'expect' || !rules.some(({ id }) => ids.split('|').includes(id))) continue;
      const actual = [...new Set(hits.flatMap((each) => each.targets.map((target) => target.name)))].sort().join();
      if (hits.length === 0) found.push(`${place} missed ${ids}`);
      else if (targets && actual !== targets.split(',').sort().join())
        found.push(`${place} on ${actual}, not ${targets}`);
    }
  }
  return found;
}
