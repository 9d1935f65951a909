import { declaredType } from '../../semantics/declared-types.ts';
import {
  initializerOf,
  isDeclaredWith,
  storageOf,
  typeOfEntity,
  variableDefinition,
} from '../../semantics/entities.ts';
import { localOfEntity } from '../../semantics/flow/locals.ts';
import { enclosingFunction } from '../../semantics/nodes.ts';
import type { Entity } from '../../semantics/scopes.ts';
import type { Kind, Value } from './fact.ts';

export const SYMBOL: Kind<Entity> = {
  doc: 'A declared variable, member, function, enumerator or type. It prints as its name.',
  show: ({ name }) => name,
  facts: {
    name: { type: 'text', doc: 'Without qualifiers.', get: ({ name }) => name },
    kind: {
      type: 'text',
      doc: '`variable`, `function`, `enumerator`, `typedef`, `tag` or `namespace`.',
      get: ({ kind }) => kind,
    },
    type: { type: 'type', doc: 'Its declared type.', get: typeOfEntity },
    writtenType: {
      type: 'type',
      doc: 'Like `type`, but a parameter that is written as an array is one.',
      get: (entity, analysis): Value => {
        const [first] = entity.bindings;
        const isParameter =
          first?.declarator && entity.kind === 'variable' && storageOf(first, analysis) === 'parameter';
        return isParameter ? declaredType(first.owner, first.declarator, analysis) : typeOfEntity(entity, analysis);
      },
    },
    storage: {
      type: 'text',
      doc: 'For a variable, `automatic`, `parameter`, `static`, `thread`, `member` or `template-parameter`; else null.',
      get: ({ kind, bindings: [first] }, analysis) =>
        kind === 'variable' && first ? storageOf(first, analysis) : null,
    },
    isLocal: {
      type: 'bool',
      doc: 'Whether it is declared inside a function.',
      get: ({ bindings: [first] }) => first !== undefined && enclosingFunction(first.owner) !== undefined,
    },
    namespace: {
      type: 'text',
      doc: 'The namespaces around it, as `a::b`; empty at the top level.',
      get: ({ bindings: [first] }) => first?.owner.tree.declaration.namespace,
    },
    isDeclaredWith: {
      type: 'bool',
      parameters: ['text'],
      doc: 'Whether a declaration has this keyword or attribute, named without underscores: `extern`, `dllimport`, `device`.',
      get: (entity, _, word: string) => isDeclaredWith(entity, word),
    },
    declaration: {
      type: 'node',
      doc: 'Its name in its first declaration.',
      get: ({ bindings: [first] }) => first?.nameNode ?? null,
    },
    definition: {
      type: 'node',
      doc: "A variable's name in the declaration that defines it; null if the translation unit has none.",
      get: (entity) => variableDefinition(entity)?.nameNode ?? null,
    },
    uses: {
      type: 'node[]',
      doc: 'Every mention of a local variable or parameter but its declaration; empty for other symbols.',
      get: (entity, analysis) => localOfEntity(entity, analysis)?.uses ?? [],
    },
    stores: {
      type: 'node[]',
      doc: 'The mentions at which a local variable or parameter is initialized or assigned.',
      get: (entity, analysis) => [...(localOfEntity(entity, analysis)?.stores.keys() ?? [])],
    },
    initializer: {
      type: 'node',
      doc: 'Null if it has none.',
      get: ({ bindings }) => bindings.map(initializerOf).find(Boolean) ?? null,
    },
  },
};
