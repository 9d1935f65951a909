import { stringify } from 'yaml';
import { compileRules } from '../../engine/match/loading/compile-rules.ts';
import { NO_FLAGS } from '../../engine/preprocess/unit.ts';
import { findTarget } from '../../engine/targets/index.ts';
import { loadGrammar } from '../support/grammars.ts';

const fact = (type, get) => ({ type, get, doc: '' });
const descend = () => descend() + 1;

/** Facts that rest on syntax alone, so that these tests depend on no semantics but the target's `int`. */
const vocabulary = {
  kinds: {
    node: {
      doc: '',
      show: (node) => node.text,
      facts: {
        text: fact('text', (node) => node.text),
        parent: fact('node', (node) => node.parent ?? null),
        children: fact('node[]', (node) => node.children),
        number: fact('int', (node) => {
          if (node.text === 'overflow') return descend();
          const digits = /^\(?(\d+)\)?$/.exec(node.text)?.[1];
          return digits === undefined ? undefined : Number(digits);
        }),
        steps: fact('step[]', (node) => node.children.map((child) => ({ node: child, message: `via ${child.text}` }))),
        everyShift: fact('node[]', (_, { unit }) =>
          unit.declarations.flatMap((declaration) => unit.treeOf(declaration).root.descendants('binary_expression')),
        ),
      },
    },
    step: { doc: '', show: (step) => step.message, facts: {} },
  },
  globals: { intBits: fact('int', (_, { target }) => target.scalars.int.size * 8) },
};

export const SHIFT = {
  id: 'demo/shift',
  query: '(binary_expression left: (_) @left operator: "<<" right: (_) @count) @finding',
  where: ['count.number >= intBits'],
  message: '{count} of {intBits}',
};

export function rulesOf(rules, { builtIn = true, shared = {} } = {}) {
  const files = rules.map((rule, index) => ({
    path: `rule${index}.yaml`,
    text: stringify({ level: 'warning', summary: 'Demo', ...rule }, { lineWidth: 0 }),
  }));
  return compileRules([{ files: [...files, { path: 'patterns.yaml', text: stringify(shared) }], builtIn }], vocabulary);
}

export function environmentOf(files) {
  const fileSystem = {
    read: (path) => {
      if (!(path in files)) throw new Error('no such file');
      return new TextEncoder().encode(files[path]);
    },
    isFile: (path) => path in files,
    realPath: (path) => path,
  };
  return { fileSystem, builtinHeaders: '/builtin', loadGrammar };
}

/** `files` is the text of /p/a.c, or texts by path. Those under /p/ are checked. */
export function optionsOf(files, { rules = rulesOf([SHIFT]), targets = ['x86_64-linux', 'avr'], ...others } = {}) {
  const texts = typeof files === 'string' ? { '/p/a.c': files } : files;
  const paths = Object.keys(texts).filter((path) => path.startsWith('/p/'));
  return {
    ...environmentOf(texts),
    rules,
    profile: 'recommended',
    targets: targets.map(findTarget),
    flagsFor: () => NO_FLAGS,
    files: paths,
    projectFiles: paths,
    ...others,
  };
}

/** `line: text` for a span on one line. */
export function quote(text, span) {
  return `${span.startLine}: ${text.split('\n')[span.startLine - 1].slice(span.startColumn - 1, span.endColumn - 1)}`;
}
