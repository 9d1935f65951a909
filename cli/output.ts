import fs from 'node:fs';
import path from 'node:path';
import { causeOf, errorCode, UsageError } from './errors.ts';
import { realPath, statOf } from './paths.ts';
import { forLog } from './workflow-commands.ts';

const ENDING_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let isDeferring = false;
const abandoned = new WeakSet<NodeJS.WritableStream>();

/** Whether the stream's reader left before it had all that was written. */
export function wasCutShort(stream: NodeJS.WritableStream): boolean {
  return abandoned.has(stream);
}

/** Resolves once the system has taken all the text. A reader that has gone away, as `head` does, is no fault. */
export function writeStream(stream: NodeJS.WritableStream, text: string): Promise<void> {
  // The write's callback gets the error too; without a listener the event would end the process.
  if (stream.listenerCount('error') === 0) stream.on('error', () => undefined);
  return new Promise((resolve, reject) => {
    stream.write(stream === process.stderr ? forLog(text) : text, (error) => {
      if (error) abandoned.add(stream);
      if (!error || errorCode(error) === 'EPIPE' || errorCode(error) === 'ERR_STREAM_DESTROYED') resolve();
      else reject(new UsageError(`cannot write the output: ${causeOf(error)}`));
    });
  });
}

/** Leaves either the old file or the whole new one. Links and the file's mode are kept, and missing folders made. */
export function writeAtomically(destination: string, content: string): void {
  const existing = statOf(destination);
  try {
    // Renaming would replace a device or a pipe rather than write to it.
    if (existing && !existing.isFile()) fs.writeFileSync(destination, content);
    else replaceFile(existing ? realPath(destination) : destination, content, existing?.mode);
  } catch (error) {
    throw new UsageError(`cannot write '${destination}': ${causeOf(error)}`);
  }
}

/**
 * Holds back the signals that end a run until the present stretch of synchronous work is over, so that they leave no
 * draft behind. At other times nothing listens for them, and they end even a busy process at once.
 */
function deferSignals(): void {
  if (isDeferring) return;
  isDeferring = true;
  const release = (): void => {
    isDeferring = false;
    for (const signal of ENDING_SIGNALS) process.off(signal, end);
  };
  const end = (signal: NodeJS.Signals): void => {
    release();
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.on(signal, end);
  // The event loop looks for signals between these two turns.
  setImmediate(() => setImmediate(release));
}

function replaceFile(destination: string, content: string, mode: number | undefined): void {
  deferSignals();
  const folder = path.dirname(destination);
  if (!statOf(folder)) fs.mkdirSync(folder, { recursive: true });
  const draft = path.join(folder, `.castlint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(draft, 'wx');
  try {
    try {
      fs.writeFileSync(descriptor, content);
      if (mode !== undefined) fs.fchmodSync(descriptor, mode);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, destination);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}
