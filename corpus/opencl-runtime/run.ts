/**
 * Compares castlint's verdicts with what a real OpenCL runtime does: `npm run test:opencl`.
 * Needs cc, c++, and Debian's pocl-opencl-icd, ocl-icd-opencl-dev and opencl-clhpp-headers.
 */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runAsScript } from '../script.ts';
import { comparePrograms } from './programs.ts';

function main(): number {
  const scratch = mkdtempSync(join(tmpdir(), 'castlint-opencl-'));
  try {
    const disagreements = comparePrograms(scratch);
    for (const disagreement of disagreements) console.error(`failed: ${disagreement}`);
    return disagreements.length === 0 ? 0 : 1;
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

runAsScript(import.meta.url, main);
