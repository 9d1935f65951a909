import type { IntegerType, Type } from './types.ts';

function integerSpelling(type: IntegerType): string {
  if (type.distinct) return type.distinct;
  if (type.rank === 'bool') return 'bool';
  const rank = type.rank === '_BitInt' ? `_BitInt(${type.bits})` : type.rank;
  if (!type.signed) return `unsigned ${rank}`;
  return type.rank === 'char' ? 'signed char' : rank;
}

function baseSpelling(type: Type): string {
  switch (type.kind) {
    case 'integer':
      return integerSpelling(type);
    case 'float':
      return type.isComplex ? `_Complex ${type.rank}` : type.rank;
    case 'enum':
      return `enum ${type.definition.name ?? '(unnamed)'}`;
    case 'record': {
      const { keyword, name, isCxx } = type.definition;
      const list = type.templateArguments ? `<${type.templateArguments.map((each) => spell(each)).join(', ')}>` : '';
      return isCxx && name ? name + list : `${keyword} ${name ?? '(unnamed)'}`;
    }
    case 'vector':
      return `${integerOrFloatWord(type.element)}${type.length}`;
    case 'opaque':
      return type.name;
    default:
      return type.kind === 'void' ? 'void' : '?';
  }
}

function integerOrFloatWord(element: Type): string {
  return baseSpelling(element).replace('unsigned ', 'u').replace('signed ', '');
}

function qualifierWords(type: Type): string {
  return (type.space ? `__${type.space} ` : '') + (type.isConst ? 'const ' : '') + (type.isVolatile ? 'volatile ' : '');
}

/** A type as C writes it, by its typedef name where it has one. */
export function spell(type: Type, declarator = ''): string {
  const alias = type.aliases?.[0];
  const grouped = /^[*&]/.test(declarator) ? `(${declarator})` : declarator;
  if (alias === undefined) {
    if (type.kind === 'pointer') return spell(type.pointee, `*${qualifierWords(type)}${declarator}`.trimEnd());
    if (type.kind === 'reference') return spell(type.referent, `&${declarator}`);
    if (type.kind === 'array') {
      return spell(type.element, `${grouped}[${typeof type.length === 'number' ? type.length : ''}]`);
    }
    if (type.kind === 'function') {
      const parameters = [...(type.parameters ?? []).map((each) => spell(each)), ...(type.isVariadic ? ['...'] : [])];
      return spell(type.result, `${grouped}(${parameters.join(', ') || (type.parameters ? 'void' : '')})`);
    }
  }
  const gap = declarator === '' || declarator.startsWith('[') ? '' : ' ';
  return qualifierWords(type) + (alias ?? baseSpelling(type)) + gap + declarator;
}
