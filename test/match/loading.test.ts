import { describe, expect, it } from 'vitest';
import { factDocs } from '../../engine/match/fact-docs.ts';
import { compileRules } from '../../engine/match/loading/compile-rules.ts';

const vocabulary = {
  kinds: {
    node: {
      doc: 'A node.',
      show: () => '',
      facts: {
        text: { type: 'text', doc: 'Its `a | b`.', get: () => '' },
        children: { type: 'node[]', doc: 'Below it.', get: () => [] },
      },
    },
  },
  globals: {},
};

const HEAD = 'id: demo/one\nlevel: error\nsummary: Demo\n';
const RULE = `${HEAD}query: (identifier) @finding\nmessage: Found\n`;

function load(rule, patterns = 'version: 1') {
  const files = [
    { path: 'one.yaml', text: rule },
    { path: 'patterns.yaml', text: patterns },
  ];
  return compileRules([{ files, builtIn: false }], vocabulary);
}

describe('rule files', () => {
  it('gives examples their defaults', () => {
    const [rule] = load(
      `${RULE}languages: [opencl]\nprofile: strict\nexamples:\n  bad: [a, { code: b, targets: [avr] }]`,
    );
    expect(rule).toMatchObject({ languages: ['opencl'], profile: 'strict', hasStrictChecks: true, hasFix: false });
    expect(rule.examples.bad).toMatchObject([
      { code: 'a', language: 'opencl', profile: 'strict', targets: [], line: 9 },
      { code: 'b', targets: ['avr'] },
    ]);
  });

  it('fills in patterns for each grammar, but not inside strings or comments', () => {
    const patterns = "patterns:\n  outer: '[%inner (b)]'\n  inner: { c: (c), cpp: (d) }\n  late: { cpp: (e) }";
    const rule = `${HEAD}message: m\nchecks:\n- query: |\n    ; %gone\n    (a "%x"   %outer) @finding\n- query: '%late @finding'`;
    expect(load(rule, patterns)[0].checks.map(({ query }) => query.texts)).toEqual([
      { c: '(a "%x" [(c) (b)]) @finding', cpp: '(a "%x" [(d) (b)]) @finding' },
      { cpp: '(e) @finding' },
    ]);
  });

  it('lets a shared `let` name a capture that only its users have', () => {
    const checks = 'checks:\n- query: (a) @finding\n- { query: (b) @finding @b, where: [isB] }';
    expect(load(`${HEAD}message: m\nlet: { isB: b.text == 'b' }\n${checks}`)[0].checks).toHaveLength(2);
  });

  it.each([
    [`${RULE}wher: []`, 'one.yaml:6: unknown field `wher`; did you mean `where`?'],
    [RULE.replace('summary', 'sumary'), 'one.yaml:3: unknown field `sumary`; did you mean `summary`?'],
    [RULE.replace('summary: Demo\n', ''), 'one.yaml:1: `summary` is missing'],
    [RULE.replace('level: error\n', ''), 'one.yaml:1: `level` is missing'],
    [RULE.replace('error', 'eror'), 'one.yaml:2: `level` cannot be `eror`; did you mean `error`?'],
    [RULE.replace('demo/one', 'One'), 'one.yaml:1: `id` must be `family/name`'],
    [RULE.replace('@finding', '@findng'), 'one.yaml:4: the query must capture `@finding`, not `@findng`'],
    [RULE.replace('message: Found', ''), 'one.yaml:1: `message` is missing'],
    [`${RULE}version: 2\nnovelty: 1`, 'one.yaml:6: this is version 2 of the rule format'],
    [`${RULE}level: note`, 'one.yaml:6: Map keys must be unique'],
    ['', 'one.yaml:1: the file must be a map'],
    [`${RULE}where: true`, 'one.yaml:6: `where` must be a list'],
    [`${RULE}where:\n- true\n- findng.text == ''`, 'one.yaml:8: unknown name `findng`; did you mean `finding`?'],
    [`${RULE}unless:\n- finding.txt`, 'one.yaml:7: node has no fact `txt`; did you mean `text`?'],
    [`${RULE}unless:\n- finding.text`, 'one.yaml:7: `unless` must be bool, not text'],
    [`${RULE}where:\n- !known(finding)`, 'one.yaml:7: YAML takes a leading `!` for a tag'],
    [`${RULE}where:\n- ! known(finding)`, 'one.yaml:7: YAML takes a leading `!` for a tag'],
    [`${RULE}where:\n- true ? true : false`, 'one.yaml:7: an entry of `where` must be an expression'],
    [`${RULE}let:\n  a: b\n  b: a`, 'one.yaml:8: `a` depends on itself'],
    [`${RULE}let:\n  unused: nothing`, 'one.yaml:7: unknown name `nothing`'],
    [`${RULE}let:\n  finding: 1`, 'one.yaml:7: the name `finding` is already taken'],
    [`${RULE}each:\n  a: b.children\n  b: finding.children`, 'one.yaml:7: `a` uses a later `each` variable'],
    [`${RULE}each:\n  a: finding`, 'one.yaml:7: `each` needs a list, not node'],
    [
      `${RULE}fix:\n  replace: finding\n  with: x\n  save: true`,
      'one.yaml:9: unknown field `save`; did you mean `safe`?',
    ],
    [`${RULE}fix:\n- replace: finding\n  with: '{x}'\n  safe: true`, 'one.yaml:8: unknown name `x`'],
    [`${RULE}replaces:\n- rules: [demo/on]`, 'one.yaml:7: unknown rule `demo/on`; did you mean `demo/one`?'],
    [`${RULE}examples:\n  bad: [{ code: a, std: c19 }]`, 'one.yaml:7: unknown standard `c19`'],
    [`${RULE}checks:\n- {}\n- at: 1`, 'one.yaml:8: `at` must be node, not int'],
  ])('refuses fault %#', (rule, message) => {
    expect(() => load(rule)).toThrow(message);
  });

  it.each([
    ["patterns:\n  cast: (a)\n  b: '%cats'", 'patterns.yaml:3: unknown pattern `%cats`; did you mean `cast`?'],
    ["patterns:\n  a: '(x %a)'", 'patterns.yaml:2: the pattern `%a` contains itself'],
    ["definitions:\n  'f(a: nod)': 1", 'patterns.yaml:2: unknown type `nod`; did you mean `node`?'],
    ["definitions:\n  'f(a)': 1", 'patterns.yaml:2: `f(a)` must read like'],
    ["definitions:\n  'f()': g()\n  'g()': f()", 'patterns.yaml:3: the definition `f` uses itself'],
    ["definitions:\n  'f()': 1\n  'f(a: int)': 2", 'patterns.yaml:3: `f` is already defined at patterns.yaml:2'],
  ])('refuses shared fault %#', (patterns, message) => {
    expect(() => load(RULE, patterns)).toThrow(message);
  });

  it("blames the user's copy of a built-in id", () => {
    const folder = (path, builtIn) => ({ files: [{ path, text: RULE }], builtIn });
    expect(() => compileRules([folder('mine.yaml', false), folder('ours.yaml', true)], vocabulary)).toThrow(
      'mine.yaml:1: the rule `demo/one` is already defined in ours.yaml',
    );
  });
});

it('documents each fact in a table row', () => {
  expect(factDocs(vocabulary)).toContain(
    '## node\n\nA node.\n\n| Fact | Type | Meaning |\n| --- | --- | --- |\n| `text` | `text` | Its `a \\| b`. |',
  );
});
