import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import tseslint from 'typescript-eslint';

/** From the top down. A layer imports only from itself and from the rows below its own. */
const LAYERS = [['cli'], ['match'], ['semantics'], ['syntax'], ['preprocess'], ['targets', 'source']];

/** Node modules that only compute, and so tie the engine to no machine. */
const PURE_NODE_MODULES = ['buffer', 'crypto', 'path', 'path/posix', 'util'];

const IMPURE_NODE_MODULES = builtinModules
  .filter((name) => !PURE_NODE_MODULES.includes(name))
  .flatMap((name) => [name, `node:${name}`])
  .map((name) => ({ name, message: 'engine/ reaches the outside only through the interfaces that it is handed.' }));

const RESTRICTED_SYNTAX = [{ selector: 'TSEnumDeclaration', message: 'Use a union of string literals.' }];

/** Packages, the engine, and all of cli/ but the baseline's format and the page's data. */
const NOT_FOR_THE_PAGE =
  '^[^.]|/engine/|/cli/(?!baseline/(decode|format|match|unite)\\.ts|formats/html/(page-data|safe-text)\\.ts)';

function engineLayer(files, above) {
  const upward = `^\\.\\.?/(.*/)?(${[...above, 'test', 'corpus', 'scripts'].join('|')})/`;
  const message = `Imports point one way: ${LAYERS.map((row) => row.join(', ')).join(' -> ')}.`;
  return {
    files,
    rules: {
      'no-restricted-imports': ['error', { paths: IMPURE_NODE_MODULES, patterns: [{ regex: upward, message }] }],
      'no-restricted-globals': ['error', 'process', 'console', 'fetch'],
      'no-restricted-syntax': [
        'error',
        ...RESTRICTED_SYNTAX,
        { selector: 'ImportExpression', message: 'Import statically, so that the direction can be checked.' },
      ],
    },
  };
}

export default defineConfig(
  globalIgnores(['dist/', '.scratch/', 'corpus/real/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-syntax': ['error', ...RESTRICTED_SYNTAX],
      '@typescript-eslint/consistent-type-imports': ['error', { disallowTypeAnnotations: false }],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'error' },
  },
  {
    files: ['dashboard/**/*.ts'],
    languageOptions: { globals: globals.browser },
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: NOT_FOR_THE_PAGE, message: 'The page holds only our own Node-free code.' }] },
      ],
      'no-restricted-properties': [
        'error',
        ...['innerHTML', 'outerHTML', 'insertAdjacentHTML'].map((property) => ({
          property,
          message: 'Text stays text: use h().',
        })),
      ],
    },
  },
  {
    files: ['dashboard/model/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'document', 'window', 'location', 'history', 'localStorage'] },
  },
  engineLayer(['engine/**/*.ts'], ['cli']),
  LAYERS.slice(1).map((row, index) =>
    engineLayer(
      row.map((layer) => `engine/${layer}/**/*.ts`),
      LAYERS.slice(0, index + 1).flat(),
    ),
  ),
);
