import {
  UsageError,
  causeOf,
  errorCode,
  realPath,
  statOf
} from "./chunk-KOERUEPR.js";

// cli/output.ts
import fs from "node:fs";
import path from "node:path";
function writeStream(stream, text) {
  if (stream.listenerCount("error") === 0) stream.on("error", () => void 0);
  return new Promise((resolve, reject) => {
    stream.write(text, (error) => {
      if (!error || errorCode(error) === "EPIPE" || errorCode(error) === "ERR_STREAM_DESTROYED") resolve();
      else reject(new UsageError(`cannot write the output: ${causeOf(error)}`));
    });
  });
}
function writeAtomically(destination, content) {
  const existing = statOf(destination);
  try {
    if (existing && !existing.isFile()) fs.writeFileSync(destination, content);
    else replaceFile(existing ? realPath(destination) : destination, content, existing?.mode);
  } catch (error) {
    throw new UsageError(`cannot write '${destination}': ${causeOf(error)}`);
  }
}
function replaceFile(destination, content, mode) {
  const folder = path.dirname(destination);
  if (!statOf(folder)) fs.mkdirSync(folder, { recursive: true });
  const draft = path.join(folder, `.castlint-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  const descriptor = fs.openSync(draft, "wx");
  try {
    try {
      fs.writeFileSync(descriptor, content);
      if (mode !== void 0) fs.fchmodSync(descriptor, mode);
    } finally {
      fs.closeSync(descriptor);
    }
    fs.renameSync(draft, destination);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

export {
  writeStream,
  writeAtomically
};
