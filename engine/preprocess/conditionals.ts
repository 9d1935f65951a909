/** The conditionals of a file as they are written, whichever of their branches a target takes. */
import type { SourceFile } from '../source/source-file.ts';
import { LogicalText } from './logical-text.ts';
import { linkConditionals, splitIntoItems, type Item } from './outline.ts';

/** From an `#if` to its `#endif`, as offsets in the file. */
interface Conditional {
  readonly start: number;
  readonly end: number;
  readonly conditions: readonly string[];
}

const COMMENT = /\/\*[^]*?\*\/|\/\/.*/g;
const ABSENT_MACRO = /^!defined\((\w+)\)$|^! ?defined (\w+)$/;

const byFile = new WeakMap<SourceFile, readonly Conditional[]>();

/** The conditions of all branches of the conditionals that lie around or inside a stretch. Include guards are left out. */
export function conditionsAt(file: SourceFile, start: number, end: number): string[] {
  let conditionals = byFile.get(file);
  if (!conditionals) byFile.set(file, (conditionals = conditionalsOf(file)));
  return conditionals.filter((each) => each.start < end && start < each.end).flatMap((each) => each.conditions);
}

function conditionalsOf(file: SourceFile): Conditional[] {
  const source = new LogicalText(file);
  const items = splitIntoItems(source.text);
  linkConditionals(items);
  const operandsOf = ({ operands, end }: Item): string =>
    source.text.slice(operands, end).replace(COMMENT, ' ').replace(/\s+/g, ' ').trim();
  const conditionOf = (item: Item): string => {
    if (!item.keyword.endsWith('def')) return operandsOf(item);
    return `${item.keyword.endsWith('ndef') ? '!' : ''}defined(${operandsOf(item)})`;
  };
  const isGuard = ([only = '', ...others]: readonly string[], next: Item | undefined): boolean => {
    const [, bracketed, bare] = ABSENT_MACRO.exec(only) ?? [];
    return others.length === 0 && next?.keyword === 'define' && operandsOf(next).split(' ')[0] === (bracketed ?? bare);
  };
  return items.flatMap((opening, index) => {
    if (!['if', 'ifdef', 'ifndef'].includes(opening.keyword)) return [];
    const conditions: string[] = [];
    let branch: Item | undefined = opening;
    for (; branch && branch.keyword !== 'endif'; branch = items[branch.next]) {
      if (branch.keyword !== 'else') conditions.push(conditionOf(branch));
    }
    const end = branch ? source.physical(branch.start) : file.text.length;
    return isGuard(conditions, items[index + 1]) ? [] : [{ start: source.physical(opening.start), end, conditions }];
  });
}
