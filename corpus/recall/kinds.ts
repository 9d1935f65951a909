// The kinds of fault: where each can go, how the text is changed, and how GCC and castlint name the result.
import type { Random } from '../oracle/random.ts';

export type KindName = 'narrowed cast' | 'shift count' | 'static initializer' | 'va_arg address' | 'type pun';

export interface Setting {
  readonly random: Random;
  readonly isCxx: boolean;
  /** Integer types narrower than a pointer. */
  readonly narrowTypes: readonly string[];
}

export interface Mutation {
  /** For clang-query: the whole construct, with `site` bound where the text changes. Without one, all text is searched. */
  readonly matcher?: string;
  /** The text at the site, within one line. */
  readonly pattern: RegExp;
  readonly rewrite: (text: string, setting: Setting) => string;
}

export interface Kind {
  readonly name: KindName;
  readonly mutations: readonly Mutation[];
  /** What GCC says of a live plant. */
  readonly diagnostic: RegExp;
  /** The rules that name this fault. */
  readonly rules: RegExp;
  /** The fault is none in C++. */
  readonly onlyC?: boolean;
}

/** What the planted initializers refer to. The compiler and castlint both read it first. */
export const PRELUDE = 'extern int planted_value;\nint planted_call(void);\nchar *planted_text(void);\n';

const POINTER = 'hasType(hasUnqualifiedDesugaredType(pointerType()))';
const NUMBER = 'anyOf(hasType(isInteger()), hasType(realFloatingPointType()))';
const PARENTHESIZED = /\((?:[^()]|\([^()]*\))+\)/;
const NAMED_CAST = /\w+_cast<[^()]+>(?=\()/;
const NAMED_CAST_AND_OPERAND = new RegExp(NAMED_CAST.source + PARENTHESIZED.source);

/** A null pointer has no address to lose. */
const castOfPointer = (node: string, result: string): string =>
  `${node}(${result}, hasSourceExpression(expr(${POINTER}, unless(ignoringParenImpCasts(nullPointerConstant())), unless(nullPointerConstant())))).bind("site")`;

const inStaticInitializer = (node: string): string =>
  `varDecl(hasStaticStorageDuration(), hasInitializer(ignoringParenImpCasts(anyOf(${node}.bind("site"), ` +
  `initListExpr(hasInit(3, hasDescendant(${node}.bind("site")))), hasDescendant(${node}.bind("site"))))))`;

const readOf = (node: string): string =>
  `implicitCastExpr(hasCastKind("CK_LValueToRValue"), hasSourceExpression(expr(${node}, ${NUMBER}).bind("site")))`;

function pun(object: string, { random, isCxx }: Setting): string {
  const type = random.pick(['float', 'double', 'short', 'long long']);
  const cxxForms = [`*reinterpret_cast<const ${type} *>(&${object})`, `reinterpret_cast<const ${type} &>(${object})`];
  // As an `int`, the value still suits whatever operator took the original.
  return `((int)${random.pick([`*(${type} *)&${object}`, ...(isCxx ? cxxForms : [])])})`;
}

export const KINDS: readonly Kind[] = [
  {
    name: 'narrowed cast',
    mutations: [
      {
        matcher: castOfPointer('cStyleCastExpr', 'hasType(isInteger())'),
        pattern: PARENTHESIZED,
        rewrite: (_, { random, narrowTypes }) => `(${random.pick(narrowTypes)})`,
      },
      {
        matcher: castOfPointer('cStyleCastExpr', POINTER),
        pattern: PARENTHESIZED,
        rewrite: (cast, { random, narrowTypes }) => `${cast}(${random.pick(narrowTypes)})`,
      },
      {
        matcher: castOfPointer('cxxReinterpretCastExpr', 'hasType(isInteger())'),
        pattern: NAMED_CAST,
        rewrite: (_, { random, narrowTypes }) => `reinterpret_cast<${random.pick(narrowTypes)}>`,
      },
      {
        matcher: castOfPointer('explicitCastExpr', POINTER),
        pattern: NAMED_CAST_AND_OPERAND,
        rewrite: (cast, { random, narrowTypes }) =>
          cast.replace(/^\w+(<[^()]+>)(.*)/, `reinterpret_cast$1(reinterpret_cast<${random.pick(narrowTypes)}>$2)`),
      },
    ],
    diagnostic: /cast from pointer to integer of different size|loses precision/,
    // In a static initializer, `init/non-constant` takes the place of a cast's finding.
    rules: /^(cast\/pointer-truncation|roundtrip\/pointer-through-int|init\/non-constant)$/,
  },
  {
    name: 'shift count',
    mutations: [
      {
        // A compiler judges only constant counts.
        matcher:
          'binaryOperator(hasAnyOperatorName("<<", ">>", "<<=", ">>="), hasLHS(hasType(isInteger())), ' +
          'hasRHS(expr(unless(hasDescendant(declRefExpr(to(varDecl(unless(hasType(isConstQualified())))))))).bind("site")))',
        pattern: /(?<=(?:<<|>>)=?\s*)(?:\d+\b|(?=[\w(]))/,
        rewrite: (count, { random }): string => {
          const more = random.pick([16, 32, 32, 64]);
          return count === '' ? `${more} + ` : String(Number(count) + more);
        },
      },
    ],
    diagnostic: /shift count >= width of type/,
    rules: /^shift\/count-out-of-range$/,
  },
  {
    name: 'static initializer',
    onlyC: true,
    mutations: [
      {
        matcher: inStaticInitializer('integerLiteral()'),
        pattern: /\d\w*/,
        rewrite: (number, { random }) =>
          random.pick(['planted_value', 'planted_call()', `(${number} + planted_value)`]),
      },
      {
        matcher: inStaticInitializer('stringLiteral(hasParent(implicitCastExpr()))'),
        pattern: /"(?:[^"\\]|\\.)*"(?=\s*[,;})])/,
        rewrite: () => 'planted_text()',
      },
    ],
    diagnostic: /initializer element is not (constant|computable)/,
    rules: /^init\/non-constant$/,
  },
  {
    name: 'va_arg address',
    mutations: [
      { pattern: /(?<!define\s+)\bva_arg(?=\s*\()/, rewrite: (name) => `*&${name}` },
      // Most variadic functions only hand their list on, so they have no `va_arg` to change.
      {
        pattern: /\bva_start\s*\(\w+, *\w+\);/,
        rewrite: (start) => `${start} (void)&va_arg(${start.replace(/.*\(|,.*/g, '')}, int);`,
      },
    ],
    diagnostic: /lvalue required as unary '&' operand|taking address of (rvalue|temporary)/,
    rules: /^vararg\/address-taken$/,
  },
  {
    name: 'type pun',
    mutations: [
      { matcher: readOf('declRefExpr(to(varDecl()))'), pattern: /(?<![\w:#])[a-z_]\w*\b(?!\s*[(:<#]\S)/, rewrite: pun },
      {
        matcher: readOf('memberExpr(member(fieldDecl(unless(isBitField()))))'),
        pattern: /[a-z_]\w*(?:(?:->|\.)\w+|\[\w+\])*(?![\w.[:]|->|\s*\()/,
        rewrite: pun,
      },
    ],
    diagnostic: /type-punned pointer will break strict-aliasing/,
    rules: /^alias\/type-pun$/,
  },
];
