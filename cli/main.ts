#!/usr/bin/env node
import { RuleError } from '../engine/match/rule.ts';
import { parseCommandLine } from './arguments/parse.ts';
import { causeOf, EXIT, type ExitStatus, UsageError } from './errors.ts';
import { version } from './installation.ts';
import { writeStream } from './output.ts';
import { withSlashes } from './paths.ts';
import { keepCompiledCode } from './runtime.ts';
import { coloursFor, harmless } from './terminal.ts';

function workingDirectory(): string {
  try {
    return withSlashes(process.cwd());
  } catch (error) {
    throw new UsageError(`cannot open the working directory: ${causeOf(error)}`);
  }
}

async function main(): Promise<ExitStatus> {
  keepCompiledCode();
  const request = parseCommandLine(process.argv.slice(2), workingDirectory());
  if (request.kind === 'run') return (await request.command.load()).run(request.invocation);
  if (request.kind === 'version') {
    await writeStream(process.stdout, `${version()}\n`);
  } else {
    const { helpText } = await import('./arguments/help.ts');
    await writeStream(process.stdout, await helpText(request.command, process.stdout.columns || undefined));
  }
  return EXIT.clean;
}

async function reportFailure(error: unknown): Promise<ExitStatus> {
  const isUsers = error instanceof UsageError || error instanceof RuleError;
  const details = error instanceof Error ? (error.stack ?? error.message) : String(error);
  const lines = isUsers ? [error.message] : `internal error: ${details}`.split('\n');
  const { bold, red } = coloursFor(process.stderr);
  const text = `${bold(red('castlint:'))} ${lines.map(harmless).join('\n')}\n`;
  // With standard error gone too, the exit status is all that is left to tell.
  await writeStream(process.stderr, text).catch(() => undefined);
  return EXIT.trouble;
}

// Node would end with 1, which means findings.
process.on('uncaughtException', (error) => void reportFailure(error).then(process.exit));

// Setting the status rather than calling `exit` lets pending output drain.
process.exitCode = await main().catch(reportFailure);
