import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { loadRules, validateQueries } from '../../engine/match/load-rules.ts';
import { Lexicon, validatedGrammars, wantedGrammars } from '../../engine/match/query-validation.ts';
import { SyntaxParser } from '../../engine/syntax/parser.ts';
import { loadGrammar } from '../support/grammars.ts';

// A scan goes by names alone. Where that is wrong, it compiles every query by itself to find out.
it('has valid built-in queries, whose names tell their grammars', { timeout: 300_000 }, async () => {
  const paths = globSync('**/*.yaml', { cwd: fileURLToPath(new URL('../../rules', import.meta.url)), absolute: true });
  const rules = loadRules([
    { files: paths.map((path) => ({ path, text: readFileSync(path, 'utf8') })), builtIn: true },
  ]);
  const parser = new SyntaxParser(loadGrammar);
  await validateQueries(rules, parser);
  const lexicons = { c: await Lexicon.of(parser, 'c'), cpp: await Lexicon.of(parser, 'cpp') };
  expect(rules).not.toHaveLength(0);
  for (const check of rules.flatMap(({ checks }) => checks)) {
    const { texts, file, line } = check.query;
    const byName = wantedGrammars(check).filter(
      (grammar) => texts[grammar] && !lexicons[grammar].firstUnknown(texts[grammar]),
    );
    expect(validatedGrammars(check), `${file}:${line} needs \`languages\``).toEqual(byName);
  }
});
