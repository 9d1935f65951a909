import { runExamples } from '../../engine/match/examples.ts';
import { TARGETS } from '../../engine/targets/index.ts';
import type { Invocation } from '../arguments/commands.ts';
import { loadCatalogue } from '../catalogue.ts';
import { loadConfig } from '../config/find.ts';
import { DISK } from '../disk.ts';
import { EXIT, type ExitStatus, UsageError } from '../errors.ts';
import { BUILTIN_RULES } from '../installation.ts';
import { writeStream } from '../output.ts';
import { existingFolder } from '../paths.ts';
import { counted, harmless } from '../terminal.ts';

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const { operands, cwd } = invocation;
  const [folder = BUILTIN_RULES] = operands;
  const catalogue = await loadCatalogue([folder], cwd);
  const testsBuiltIn = existingFolder(cwd, folder, 'rule folder') === BUILTIN_RULES;
  const rules = catalogue.filter(({ builtIn }) => builtIn === testsBuiltIn);
  const config = testsBuiltIn ? undefined : await loadConfig(invocation);
  const knownTargets = [...TARGETS, ...(config?.customTargets ?? [])];
  const results = await runExamples(rules, catalogue, { ...DISK, knownTargets });
  if (results.length === 0)
    throw new UsageError(`no rule in '${folder}' has \`examples\`; list \`bad\` and \`good\` code there`);

  const failures = results
    .filter(({ passed }) => !passed)
    .map(({ ruleId, kind, index, detail }) => {
      const example = rules.find(({ id }) => id === ruleId)?.examples[kind][index];
      return `${example?.file}:${example?.line}: ${ruleId}: ${kind} example ${index + 1}: ${detail}`;
    });
  await writeStream(process.stdout, failures.map((line) => `${harmless(line)}\n`).join(''));

  const untested = rules.filter(({ id }) => results.every(({ ruleId }) => ruleId !== id));
  const verdict = failures.length === 0 ? 'all passed' : `${failures.length} failed`;
  const summary = [
    ...untested.map(({ id }) => `${id} has no examples`),
    `${counted(results.length, 'example')} of ${counted(rules.length - untested.length, 'rule')}: ${verdict}`,
  ];
  await writeStream(process.stderr, `${summary.join('\n')}\n`);
  return failures.length === 0 ? EXIT.clean : EXIT.findings;
}
