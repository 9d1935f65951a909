import fs from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadCatalogue } from '../../cli/catalogue.ts';
import { DISK } from '../../cli/disk.ts';
import type { Prepared } from '../../cli/prepared.ts';
import { checksOf } from '../../engine/match/checks-of.ts';
import type { Rule } from '../../engine/match/rule.ts';
import { scan } from '../support/scan.ts';
import { NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { targetsNamed } from '../../cli/targets/choose.ts';
import { prepare } from '../../scripts/prepare.ts';
import { scratchTree } from './scratch.ts';

const prepared: Prepared = JSON.parse(JSON.stringify(prepare()));
const fromYaml = await loadCatalogue([], '/');
const stored = await loadCatalogue([], '/', prepared);

const isStored = ({ checks }: Rule) => !Array.isArray(checks);
const described = (rule: Rule) => ({ ...rule, checks: checksOf(rule).map(({ query }) => query) });

function findingsOf(rules: readonly Rule[], root: string) {
  const files = fs.readdirSync(root).map((name) => `${root}/${name}`);
  const targets = targetsNamed(['x86_64-linux', 'avr', 'cortex-m0']);
  return scan({ ...DISK, rules, profile: 'strict', targets, flagsFor: () => NO_FLAGS, files, projectFiles: files });
}

describe('the rules that the bundle carries', { timeout: 120_000 }, () => {
  test('have the descriptions, queries, files and lines of the YAML', () => {
    expect(stored.every(isStored)).toBe(true);
    expect(stored.map(described)).toEqual(fromYaml.map(described));
  });

  test('give the same findings, messages and fixes', async () => {
    const examples = fromYaml.flatMap(({ examples }) => examples.bad).filter(({ language }) => language === 'c');
    const root = scratchTree(Object.fromEntries(examples.map(({ code }, index) => [`${index}.c`, code])));
    const result = await findingsOf(stored, root);
    expect(result.findings.some(({ fix }) => fix)).toBe(true);
    expect(result).toEqual(await findingsOf(fromYaml, root));
  });

  test('do not say where they were read', () => {
    expect(JSON.stringify(prepared)).not.toContain(`${process.cwd()}/rules`);
  });

  test('are passed over once the files differ', async () => {
    const rules = await loadCatalogue([], '/', { ...prepared, rulesDigest: 'older' });
    expect(rules.map(isStored)).toEqual(fromYaml.map(() => false));
  });

  const own = (id: string, more = '') =>
    scratchTree({
      'r.yaml': `id: ${id}\nlevel: note\nsummary: s\nquery: '%cast @finding'\nmessage: m\n${more}`,
      loop: { link: '.' },
    });

  test("go with users' rules, which can use the shared patterns and replace findings", async () => {
    const rules = await loadCatalogue([own('aa/mine', 'replaces: [{ rules: [cast/*] }]\n')], '/', prepared);
    expect(rules.map(({ id }) => id)).toEqual(['aa/mine', ...fromYaml.map(({ id }) => id)]);
    expect(rules.filter(isStored)).toHaveLength(fromYaml.length);
  });

  test("leave users' rules fully validated", async () => {
    await expect(loadCatalogue([own('cast/pointer-truncation')], '/', prepared)).rejects.toThrow(
      /r\.yaml:1: the rule `cast\/pointer-truncation` is already defined in .*rules\/cast\/pointer-truncation\.yaml/,
    );
    await expect(loadCatalogue([own('aa/mine', 'advice: "{finding.typ}"\n')], '/', prepared)).rejects.toThrow(
      /r\.yaml:6: .*did you mean `type`/,
    );
  });
});
