import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { runExamples } from '../../engine/match/examples.ts';
import { loadRules } from '../../engine/match/load-rules.ts';
import { environmentOf } from './harness.ts';

it('has a working rule and patterns file in the reference', async () => {
  const page = readFileSync(new URL('../../docs/rule-format.md', import.meta.url), 'utf8');
  const [rule, patterns] = [...page.matchAll(/```yaml\r?\n(.*?)```/gs)].map(([, text]) => text);
  const user =
    "id: team/loop\nlevel: note\nsummary: s\nmessage: m\nlanguages: [c, c++]\nquery: '[%loop %product] @finding'";
  const files = [
    { path: 'rule.yaml', text: rule },
    { path: 'patterns.yaml', text: patterns },
    { path: 'user.yaml', text: user },
  ];
  const rules = loadRules([{ files, builtIn: false }]);
  const results = await runExamples(rules, rules, environmentOf({}));
  expect(results.map(({ kind, passed }) => [kind, passed])).toEqual([
    ['bad', true],
    ['good', true],
  ]);
});
