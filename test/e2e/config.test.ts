import Ajv from 'ajv';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, check, ROOT, TRUNCATION } from './castlint.ts';

const WIDE = 'long f(void) { return 1 << 20; }\n';
const brief = (found) => found.map((line) => line.replace(/:\d+:\d+-\d+/, ''));

test('targets, defines, include paths and excludes count from the file, wherever the scan starts', () => {
  const root = scratchTree({
    '.git/HEAD': '',
    'castlint.yaml': 'version: 1\ntargets: [avr]\ndefines: [BIT=20]\nincludePaths: [b]\nexclude: [/src/vendor]\n',
    'a/width.h': '#define ONE 1L\n',
    'b/width.h': '#define ONE 1\n',
    'src/a.c': '#include <width.h>\nlong f(void) { return ONE << BIT; }\n',
    'src/vendor/b.c': WIDE,
  });
  const { found, stderr } = check(path.join(root, 'src'));
  expect(brief(found)).toEqual(['src/a.c shift/count-out-of-range avr']);
  expect(stderr).toContain('avr (from ../castlint.yaml)');
  expect(check(root, 'src -DBIT=2').found).toEqual([]);
  expect(check(root, 'src --target x86_64-linux').found).toEqual([]);
  expect(check(root, 'src/vendor/b.c --no-config --target avr').found).toHaveLength(1);
});

test('overrides give a folder its own targets, levels and profile', () => {
  const root = scratchTree({
    'castlint.yaml': `version: 1
targets: [x86_64-linux]
rules: { cast/pointer-truncation: note, cast: 'off' }
overrides:
  - { paths: [firmware], targets: [avr] }
  - { paths: ['*_new.c'], profile: strict, rules: { cast: error } }
`,
    'firmware/a.c': WIDE,
    'host/a.c': WIDE + 'int g(void *p) { return (int)p; }\nvoid *h(int n) { return (void *)n; }\n',
    'host/b_new.c': 'void *next(void *p) { return p + 1; }\n',
  });
  const { found, run } = check(root);
  expect(brief(found)).toEqual([
    'firmware/a.c shift/count-out-of-range avr',
    'host/a.c cast/pointer-truncation x86_64-linux',
    'host/b_new.c cast/void-arithmetic x86_64-linux',
  ]);
  expect(run.results.map(({ level }) => level)).toEqual(['error', 'note', 'error']);
  expect(check(root, 'host/a.c').status).toBe(0);
  expect(brief(check(root, 'host/a.c --rule cast/int-to-pointer').found)).toEqual([
    'host/a.c cast/int-to-pointer x86_64-linux',
  ]);
});

test('a custom target changes sizes, and its typedefs follow', () => {
  const root = scratchTree({
    'castlint.yaml': `version: 1
targets: [big-avr]
customTargets:
  big-avr: { extends: avr, scalars: { pointer: { size: 4, align: 1 } }, macros: { BIG: 1 } }
`,
    'a.c': `#include <stdint.h>\nuintptr_t g(void *p) { return (uintptr_t)p; }\n#if BIG\n${TRUNCATION}#endif\n`,
  });
  expect(check(root).found).toEqual(['a.c:4:25-31 cast/pointer-truncation big-avr']);
  expect(castlint(root, 'targets').stdout).toMatch(/big-avr +16\/32\/32/);
});

const OWN_RULE = `id: team/wide
level: warning
summary: Wide shift
options: { limit: 30 }
query: '%shift @finding'
where: [count.value > options.limit]
message: Wide.
`;

test('rule folders, options and failOn', () => {
  const root = scratchTree({
    'castlint.yaml':
      'version: 1\nruleFolders: [lint]\nfailOn: error\nrules: { team/wide: { options: { limit: 8 } } }\n',
    'lint/wide.yaml': OWN_RULE,
    'a.c': WIDE,
  });
  expect(check(root, '--target i686-linux')).toMatchObject({ status: 0, found: ['a.c:1:23-30 team/wide i686-linux'] });
  expect(check(root, '--fail-on warning').status).toBe(1);
  expect(castlint(root, 'rules').stdout).toContain('team/wide');
});

test.each([
  ['targets: [avr]', 'castlint.yaml:1: `version` is missing'],
  ['version: 2', 'castlint.yaml:1: this is version 2 of the configuration format, and this castlint reads version 1'],
  ['version: 1\ntarget: [avr]', 'castlint.yaml:2: unknown field `target`; did you mean `targets`?'],
  [
    'version: 1\ntargets:\n  - avr\n  - cortex-m9',
    "castlint.yaml:4: unknown target 'cortex-m9'; did you mean 'cortex-m0'?",
  ],
  ['version: 1\ntargets: avr', 'castlint.yaml:2: `targets` must be a list'],
  [
    'version: 1\nrules:\n  cast/agregate: note',
    "castlint.yaml:3: unknown rule 'cast/agregate'; did you mean 'cast/aggregate'?",
  ],
  ['version: 1\nrules:\n  cast: warn', 'castlint.yaml:3: `cast` cannot be `warn`'],
  ['version: 1\ndefines: ["1X"]', "castlint.yaml:2: '1X' is not a macro definition"],
  ['version: 1\nruleFolders: [nowhere]', "castlint.yaml:2: rule folder 'nowhere' does not exist"],
  ['version: 1\nrules:\n  cast/aggregate: { options: { x: 1 } }', 'castlint.yaml:3: cast/aggregate has no options'],
  ['version: 1\ncustomTargets:\n  avr: { extends: avr }', "castlint.yaml:3: 'avr' is a built-in target"],
])('%j is refused in one line', (text, message) => {
  const { status, stderr } = castlint(scratchTree({ 'castlint.yaml': text, 'a.c': WIDE }), 'check');
  expect(stderr).toContain(message);
  expect([status, stderr.trimEnd().split('\n').length]).toEqual([2, 1]);
});

test("the manual's example is accepted by castlint and by the JSON Schema", () => {
  const example = /```yaml\n([^]*?)```/.exec(fs.readFileSync(path.join(ROOT, 'docs/configuration.md'), 'utf8'))[1];
  const validate = new Ajv().compile(JSON.parse(fs.readFileSync(path.join(ROOT, 'docs/castlint.schema.json'), 'utf8')));
  expect([validate(parse(example)), validate({ version: 1, target: [] })]).toEqual([true, false]);
  const root = scratchTree({ 'castlint.yaml': example, 'firmware/a.c': WIDE });
  expect(brief(check(root).found)).toEqual(['firmware/a.c shift/count-out-of-range avr,our-dsp']);
});
