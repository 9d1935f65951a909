#!/usr/bin/env node
import {
  parseCommandLine
} from "./chunks/chunk-W3EUFG7H.js";
import {
  EXIT,
  RuleError,
  UsageError,
  causeOf,
  coloursFor,
  harmless,
  keepCompiledCode,
  version,
  withSlashes,
  writeStream
} from "./chunks/chunk-5G3PZNLW.js";

// cli/main.ts
function workingDirectory() {
  try {
    return withSlashes(process.cwd());
  } catch (error) {
    throw new UsageError(`cannot open the working directory: ${causeOf(error)}`);
  }
}
async function main() {
  keepCompiledCode();
  const request = parseCommandLine(process.argv.slice(2), workingDirectory());
  if (request.kind === "run") return (await request.command.load()).run(request.invocation);
  if (request.kind === "version") {
    await writeStream(process.stdout, `${version()}
`);
  } else {
    const { helpText } = await import("./chunks/help-RPDZBNQM.js");
    await writeStream(process.stdout, await helpText(request.command, process.stdout.columns || void 0));
  }
  return EXIT.clean;
}
async function reportFailure(error) {
  const isUsers = error instanceof UsageError || error instanceof RuleError;
  const details = error instanceof Error ? error.stack ?? error.message : String(error);
  const lines = isUsers ? [error.message] : `internal error: ${details}`.split("\n");
  const { bold, red } = coloursFor(process.stderr);
  const text = `${bold(red("castlint:"))} ${lines.map(harmless).join("\n")}
`;
  await writeStream(process.stderr, text).catch(() => void 0);
  return EXIT.trouble;
}
process.on("uncaughtException", (error) => void reportFailure(error).then(process.exit));
process.exitCode = await main().catch(reportFailure);
