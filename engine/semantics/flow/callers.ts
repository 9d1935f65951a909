// From a parameter to the arguments that the translation unit's calls give it.
import type { SyntaxNode } from '../../syntax/tree.ts';
import type { Analysis } from '../analysis.ts';
import { userOf } from '../conversions.ts';
import { entityOfDeclarator, functionDefinition, isDeclaredWith } from '../entities.ts';
import { referentOf } from '../expression-types.ts';
import { argumentsOf, declaredName, enclosing, parametersOf } from '../nodes.ts';
import { localNamed, type Local } from './locals.ts';
import { mentionsOf } from './sources.ts';

function positionOf({ entity, function: definition }: Local): number {
  return parametersOf(definition.child('declarator')).findIndex((each) => each === entity.bindings[0]?.owner);
}

/** For the name of a parameter that is never assigned, its place among the parameters. */
export function parameterPosition(name: SyntaxNode, analysis: Analysis): number | undefined {
  const local = localNamed(name, analysis);
  return local?.entry && local.stores.size === 0 ? positionOf(local) : undefined;
}

function isChosenByParameter(use: SyntaxNode, analysis: Analysis): boolean {
  const testsParameter = (node: SyntaxNode): boolean => {
    const test = node.type === 'if_statement' || node.type === 'switch_statement' ? node.child('condition') : undefined;
    if (!test || test.contains(use)) return false;
    return test.descendants('identifier').some((name) => localNamed(name, analysis)?.entry !== undefined);
  };
  return enclosing(use, testsParameter) !== undefined;
}

/**
 * What a use of a parameter is seen to be given. Undefined if the function is used other than by calls, or if the use
 * lies in a branch that only the callers in other units may take.
 */
export function argumentsFor(use: SyntaxNode, parameter: Local, analysis: Analysis): SyntaxNode[] | undefined {
  const declarator = parameter.function.child('declarator');
  const name = declaredName(declarator);
  if (!declarator || !name) return undefined;
  const entity = referentOf(name, analysis)?.entity ?? entityOfDeclarator(declarator, analysis);
  if (!entity || functionDefinition(entity, analysis) !== parameter.function) return undefined;
  if (!isDeclaredWith(entity, 'static') && isChosenByParameter(use, analysis)) return undefined;
  const given = mentionsOf(entity, declarator, analysis)
    .filter((mention) => !declarator.contains(mention))
    .map((mention) => {
      const call = userOf(mention);
      const isCalled = call?.type === 'call_expression' && call.child('function')?.contains(mention);
      return isCalled ? argumentsOf(call)[positionOf(parameter)] : undefined;
    });
  return given.length > 0 && given.every((each) => each !== undefined) ? given : undefined;
}
