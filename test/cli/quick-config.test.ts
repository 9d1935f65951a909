import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { surelyFits } from '../../cli/config/fits.ts';
import { readPlainYaml } from '../../cli/config/plain-yaml.ts';
import { readConfigFile } from '../../cli/config/read.ts';
import { configSchema } from '../../cli/config/schema.ts';
import type { Path } from '../../engine/match/loading/data-file.ts';
import { YamlFile } from '../../engine/match/loading/yaml-file.ts';
import { quickConfigSchema } from '../../scripts/prepare.ts';

const SCHEMA = quickConfigSchema();
const TYPICAL = `# Réglages
version: 1
targets: [avr, 'cortex-m4'] # both boards
defines:
  - F_CPU=16000000UL
  - "NAME=a b"
exclude:
- ./vendor/
strictAliasing: false

rules:
  shift/*: off
  cast/alignment:
    level: note
    options:
      limit: 4
overrides:
  - paths: [tests/, .pio]
    profile: strict
  - paths:
      - boot
    rules:
      cast: error
`;

function pathsOf(value: unknown, path: Path = []): Path[] {
  if (typeof value !== 'object' || value === null) return [path];
  const entries = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return [path, ...entries.flatMap(([key, each]) => pathsOf(each, [...path, key]))];
}

const PIECES = [
  ...' \n\t\r#:-,[]{}\'"\\!&*?|>%@~.=/+01a\u00a0\u2003',
  '  ',
  ': ',
  '- ',
  ' #',
  '\n  ',
  '\n- ',
  'null',
  'True',
  '0x1',
  '1e3',
  '---',
  '...',
];
const mutated = fc
  .array(fc.tuple(fc.nat(TYPICAL.length), fc.nat(4), fc.constantFrom('', ...PIECES)), { minLength: 1, maxLength: 3 })
  .map((edits) => edits.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), TYPICAL));

describe('plain YAML', () => {
  test.each([
    TYPICAL,
    TYPICAL.replaceAll('\n', '\r\n'),
    stringify(parse(TYPICAL), { defaultStringType: 'QUOTE_DOUBLE' }),
  ])('a typical file is quick', (text) => {
    const plain = readPlainYaml(text);
    expect(plain?.data).toEqual(parse(text));
    expect(surelyFits(plain?.data, SCHEMA)).toBe(true);
  });

  test.each(['', 'a:', 'a: 1\na: 2', 'a: b\n  c', 'a: &x b', 'a: 010', 'a: ~', 'a: [b,\n c]', '__proto__: a', '- a'])(
    'leaves %j to the full reader',
    (text) => expect(readPlainYaml(text)).toBeUndefined(),
  );

  test('whatever it reads has the data and the lines that the full reader gives, and is valid if it fits', () => {
    let [read, fitted] = [0, 0];
    const property = fc.property(mutated, (text) => {
      const plain = readPlainYaml(text);
      if (!plain) return;
      read++;
      const full = new YamlFile('castlint.yaml', text);
      expect(plain.data).toEqual(parse(text));
      const paths = pathsOf(plain.data);
      expect(paths.map((path) => plain.lineOf(path))).toEqual(paths.map((path) => full.origin(path).line));
      if (!surelyFits(plain.data, SCHEMA)) return;
      fitted++;
      expect(configSchema.parse(plain.data)).toEqual(plain.data);
    });
    fc.assert(property, { seed: 5, numRuns: 2000 });
    expect(read).toBeGreaterThan(fitted);
    expect(fitted).toBeGreaterThan(50);
  });
});

describe('a configuration', () => {
  test.each([
    ['version: 1\ntarget: [avr]\n', 'castlint.yaml:2: unknown field `target`; did you mean `targets`?'],
    ['targets: [avr]\n', 'castlint.yaml:1: `version` is missing'],
    ['version: 1\noverrides:\n  - paths: []\n', 'castlint.yaml:3: `paths` must not be empty'],
    [
      'version: 1\ncustomTargets:\n  mine:\n    extends: avr\n    scalars:\n      int:\n        size: 3\n        align: 3\n',
      'castlint.yaml:8: `align` must be a power of two',
    ],
  ])('that is plain but wrong gets the full message: %j', async (text, message) => {
    await expect(readConfigFile('castlint.yaml', text, SCHEMA)).rejects.toThrow(message);
  });

  test('that was read quickly still tells the line of a later fault', async () => {
    const file = await readConfigFile('castlint.yaml', TYPICAL, SCHEMA);
    expect(() => file.fail(['overrides', 1, 'rules', 'cast'], 'no')).toThrow('castlint.yaml:23: no');
  });

  test('does not fit a schema with an unknown keyword', () => {
    expect(surelyFits('a', { type: 'string', format: 'email' })).toBe(false);
  });
});
