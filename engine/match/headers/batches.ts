import type { SourceFile } from '../../source/source-file.ts';
import type { Declaration, Stretch } from '../../syntax/tree.ts';

/** A larger batch shares more of its analysis, and is checked again more often. */
const BATCH_SIZE = 16;

/** Neighbouring declarations of one file. */
export interface Batch {
  readonly file: SourceFile;
  readonly declarations: Declaration[];
}

const batchesByStretch = new WeakMap<Stretch, readonly Batch[]>();

export function batchesOf(stretch: Stretch): readonly Batch[] {
  const known = batchesByStretch.get(stretch);
  if (known) return known;
  const batches: Batch[] = [];
  for (const declaration of stretch) {
    const { file, tokens } = declaration;
    const open = batches.at(-1);
    if (tokens.length === 0) continue;
    if (open?.file === file && open.declarations.length < BATCH_SIZE) open.declarations.push(declaration);
    else batches.push({ file, declarations: [declaration] });
  }
  batchesByStretch.set(stretch, batches);
  return batches;
}
