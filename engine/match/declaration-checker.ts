/** Checks declarations with one analysis, and keeps a failure to the declaration that it happened in. */
import { FIRST_TARGET, turnTo, type TargetSet } from '../semantics/variance.ts';
import type { Declaration, TranslationUnit } from '../syntax/tree.ts';
import type { Target } from '../targets/target.ts';
import { checkDeclaration, type CheckContext } from './check-declaration.ts';
import { failedOutcome, type Outcome } from './outcome.ts';

/** After a trap, such as running out of memory, tree-sitter's state is lost for all later files too. */
export function breaksParser(error: unknown): boolean {
  return error instanceof Error && error.name === 'RuntimeError';
}

export type CheckerFor = (unit: TranslationUnit, targets: readonly Target[]) => DeclarationChecker;

export class DeclarationChecker {
  private context: CheckContext | undefined;

  constructor(private readonly freshContext: () => CheckContext) {}

  /** The outcomes by target. */
  checkOn(declaration: Declaration, targets: TargetSet): readonly (Outcome | undefined)[] {
    const context = (this.context ??= this.freshContext());
    try {
      return checkDeclaration(declaration, context, targets);
    } catch (error) {
      if (breaksParser(error)) throw error;
      // What was being worked out may have been left half done.
      this.context = undefined;
      const failed = failedOutcome(declaration, error);
      return context.targetNames.map(() => failed);
    } finally {
      turnTo(FIRST_TARGET);
    }
  }
}
