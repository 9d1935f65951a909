/**
 * The checks of a rule, in whichever form it was loaded. Stored checks have passed every test of the loader already,
 * so each of their conditions, messages and fixes is compiled only when it is first needed, and most never are.
 */
import type { Check } from './check.ts';
import { GLOBALS, KINDS } from './facts/index.ts';
import { compileStoredChecks } from './loading/compile-checks.ts';
import type { DataFile } from './loading/data-file.ts';
import { Library } from './loading/library.ts';
import { RuleError, type Rule, type StoredChecks } from './rule.ts';

const compiled = new WeakMap<StoredChecks, readonly Check[]>();
const libraries = new WeakMap<StoredChecks['definitions'], Library>();

export function checksOf({ checks, file }: Rule): readonly Check[] {
  if (!('queries' in checks)) return checks;
  const known = compiled.get(checks);
  if (known) return known;
  const { definitions } = checks;
  const library =
    libraries.get(definitions) ??
    new Library([{ file: faultlessFile('patterns.yaml'), data: { definitions } }], { kinds: KINDS, globals: GLOBALS });
  libraries.set(definitions, library);
  const queries = checks.queries.map((query) => ({ ...query, file }));
  const fresh = compileStoredChecks(faultlessFile(file), checks.data, queries, library);
  compiled.set(checks, fresh);
  return fresh;
}

/** Only a query can still prove faulty, and it carries its own line. */
function faultlessFile(file: string): DataFile {
  const origin = { file, line: 1 };
  return {
    origin: () => origin,
    fail: (_, cause): never => {
      throw new RuleError(origin, cause);
    },
    at: (_, compile) => compile(),
  };
}
