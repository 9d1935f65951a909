import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatSarif } from '../../cli/formats/sarif.ts';
import { context, finding, report, span } from './reports.ts';
import { schemaErrors } from './sarif-schema.ts';

/** Every log made here is also checked against the schema. */
function runOf(changes: Parameters<typeof report>[0], files: Record<string, string> = {}) {
  const log = JSON.parse(formatSarif(report(changes), context(files)));
  expect(schemaErrors(log)).toEqual([]);
  return log.runs[0];
}

const resultOf = (changes: Parameters<typeof finding>[0], files = {}) =>
  runOf({ findings: [finding(changes)] }, files).results[0];
const FILE = { uri: 'a.c', uriBaseId: 'SRCROOT' };
const region = (line: number, startColumn: number, endColumn: number) => ({
  startLine: line,
  startColumn,
  endLine: line,
  endColumn,
});
const at = (line: number, start: number, end: number) => ({
  physicalLocation: { artifactLocation: FILE, region: region(line, start, end) },
});

test('a clean scan has empty results, its coverage and a successful run', () => {
  expect(runOf({})).toMatchObject({
    results: [],
    columnKind: 'utf16CodeUnits',
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: [] }],
    properties: { coverage: report().coverage, targets: ['avr'] },
  });
});

test('a rule has help, tags and its place in the CWE taxonomy', () => {
  const { tool, taxonomies } = runOf({});
  const footer = 'Run `castlint explain shift/count-out-of-range` for examples.';
  expect(tool.driver.rules).toEqual([
    {
      id: 'shift/count-out-of-range',
      name: 'ShiftCountOutOfRange',
      shortDescription: { text: 'Shift count out of range' },
      fullDescription: { text: 'The result is undefined.' },
      help: {
        text: `The result is\nundefined.\n\nInstead\n\nWiden it:\n\nif (x) {{ y; }}\n\n${footer}`,
        markdown: `The result is\nundefined.\n\n## Instead\n\n**Widen** it:\n\n\`\`\`c\nif (x) {{ y; }}\n\`\`\`\n\n${footer}`,
      },
      defaultConfiguration: { level: 'error' },
      relationships: [{ target: { id: '1335', toolComponent: { name: 'CWE', index: 0 } }, kinds: ['superset'] }],
      properties: {
        tags: ['external/cwe/cwe-1335', 'cwe-1335', 'cert-int34-c'],
        precision: 'high',
        'problem.severity': 'error',
      },
    },
  ]);
  expect(tool.driver.supportedTaxonomies).toEqual([{ name: 'CWE', index: 0 }]);
  expect(taxonomies).toMatchObject([{ name: 'CWE', taxa: [{ id: '1335' }] }]);
});

test('repeated and surplus tags and long descriptions are cut', () => {
  const tags = ['cwe-1', 'cwe-1', ...'abcdefghijk'];
  const [rule] = runOf({ rules: [{ ...report().rules[0], tags, summary: 'x'.repeat(2000) }] }).tool.driver.rules;
  expect(rule.properties.tags).toEqual(['external/cwe/cwe-1', 'cwe-1', ...'abcdefg']);
  expect(rule.shortDescription.text).toHaveLength(1024);
});

test('a result carries its targets, related places, flow, fix and line hash', () => {
  const result = resultOf(
    {
      span: span(2, 1, 2),
      message: 'bad',
      container: 'f',
      targets: [
        { name: 'avr', message: 'bad' },
        { name: 'stm8', message: 'worse' },
      ],
      fineOn: ['wasm32'],
      advice: 'mend it',
      related: [{ span: span(1, 2, 3), message: 'defined here' }],
      flow: [{ span: span(3, 1, 2), message: 'stored' }],
      fix: {
        description: 'Widen',
        safe: true,
        edits: [
          { span: span(2, 1, 1), text: '(long){' },
          { span: span(2, 1, 2), text: '' },
        ],
      },
    },
    { '/p/a.c': ' a\nb\n  \t\tc\n d' },
  );
  const quoted = (line: number, end: number, text: string) => ({ ...region(line, 1, end), snippet: { text } });
  const within = (contextRegion: object, ...place: [number, number, number]) => ({
    physicalLocation: { ...at(...place).physicalLocation, contextRegion },
  });
  const properties = { quoted: quoted(2, 2, 'b') };
  expect(result).toEqual({
    ruleId: 'shift/count-out-of-range',
    ruleIndex: 0,
    level: 'error',
    message: { text: 'bad. It breaks on avr, stm8; fine on wasm32. On stm8: worse. Help: mend it. See [a.c:1](1).' },
    locations: [
      { ...within({ ...quoted(1, 3, ' a\nb\n  \t\tc\n d'), endLine: 4 }, 2, 1, 2), logicalLocations: [{ name: 'f' }] },
    ],
    relatedLocations: [{ id: 1, ...within(quoted(1, 3, ' a'), 1, 2, 3), message: { text: 'defined here' } }],
    codeFlows: [
      {
        threadFlows: [
          { locations: [{ location: { ...within(quoted(3, 6, '  \t\tc'), 3, 1, 2), message: { text: 'stored' } } }] },
        ],
      },
    ],
    fixes: [
      {
        description: { text: 'Widen' },
        artifactChanges: [
          {
            artifactLocation: FILE,
            replacements: [
              { deletedRegion: region(2, 1, 1), insertedContent: { text: '(long){' }, properties },
              { deletedRegion: region(2, 1, 2), properties },
            ],
          },
        ],
        properties: { safe: true },
      },
    ],
    partialFingerprints: {
      primaryLocationLineHash: '54703d4cd895b18:1',
      'castlint/v1': '942df4c05053d4ad16fdb399c56dda2a:1',
    },
    properties: {
      targets: ['avr', 'stm8'],
      fineOn: ['wasm32'],
      baselineEntry: {
        path: 'a.c',
        in: 'f',
        rule: 'shift/count-out-of-range',
        code: 'b',
        targets: ['avr', 'stm8'],
        id: '3e23e8160039-88d426-e3b0-e3b0',
      },
    },
  });
});

test('the primary region keeps to one line', () => {
  const result = resultOf({ span: span(1, 5, 3, '/p/a.c', 2) }, { '/p/a.c': 'x = f(a, \r\nb);' });
  expect(result.locations[0].physicalLocation.region).toEqual(region(1, 5, 9));
});

test('quoted code forms neither a placeholder nor a link', () => {
  const related = [{ span: span(1, 1, 2, '/p/[x]\\{0}.h'), message: 'a[0](1)' }];
  const result = resultOf({ message: '`{0}` and `f[i](3)`', related });
  expect(result.message.text).toBe('`{{0}}` and `f[i] (3)`. It breaks on avr. See [\\[x\\]\\\\{{0}}.h:1](1).');
  expect(result.relatedLocations[0].message.text).toBe('a[0] (1)');
});

test('long messages and lists stay within the limits', () => {
  const notes = Array.from({ length: 1200 }, (_, index) => ({ span: span(index + 1, 1, 2), message: 'here' }));
  const result = resultOf({ message: `${'x'.repeat(2044)}{0}`, related: notes, flow: notes });
  expect(result.message.text).toBe(`${'x'.repeat(2044)}...`);
  expect([result.relatedLocations.length, result.codeFlows[0].threadFlows[0].locations.length]).toEqual([100, 1000]);
});

const uriOf = (path: string) => resultOf({ span: span(1, 1, 2, path) }).locations[0].physicalLocation.artifactLocation;

test('paths are encoded, and absolute only outside the root', () => {
  expect(uriOf('/p/c:d/é #1 100%[x]?(y).c').uri).toBe('c%3Ad/%C3%A9%20%231%20100%25%5Bx%5D%3F%28y%29.c');
  expect(uriOf('/pp/a b[1]|^.c')).toEqual({ uri: 'file:///pp/a%20b%5B1%5D%7C%5E.c' });
});

test('any file name comes back from its URI', () => {
  const name = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => !text.includes('/'));
  fc.assert(
    fc.property(name, (text) => {
      expect(decodeURIComponent(uriOf(`/p/${text}.c`).uri)).toBe(`${text}.c`);
    }),
    { seed: 1, numRuns: 50 },
  );
});

test('notifications are bounded, and an unreadable file comes first and fails the run', () => {
  const problems = [
    ...Array.from({ length: 150 }, (_, index) => ({
      kind: 'unparsed' as const,
      detail: '',
      span: span(index + 1, 1, 2),
    })),
    ...[1, 2].map((line) => ({ kind: 'missing-header' as const, detail: 'config.h', span: span(line, 1, 2) })),
    { kind: 'unreadable' as const, detail: 'permission denied', span: span(1, 1, 1) },
  ];
  const [{ executionSuccessful, toolExecutionNotifications: notes }] = runOf({ problems }).invocations;
  expect(executionSuccessful).toBe(false);
  expect(notes).toHaveLength(101);
  expect([0, 1, 2, 100].map((index) => notes[index].message.text)).toEqual([
    'cannot be read: permission denied',
    'header not found: config.h',
    'not parsed',
    '52 more problems left out; --verbose lists all.',
  ]);
  expect(runOf({ problems: problems.slice(0, -1) }).invocations[0].executionSuccessful).toBe(true);
});

test.each([
  ['## Why\n\nIt breaks.\n\n## Instead\n', 'It breaks.'],
  ['', 'Shift count out of range'],
])('the full description of a rule with the help %j is %j', (help, text) => {
  expect(runOf({ rules: [{ ...report().rules[0], help }] }).tool.driver.rules[0].fullDescription).toEqual({ text });
});
