/** Changes the text of the calls that set kernel arguments. Every line keeps its number. */

export const FAULTS = ['wrong size', 'wrong type', 'wrong index', 'missing argument'] as const;
export type Fault = (typeof FAULTS)[number];

export interface Planted {
  readonly text: string;
  /** For each plant, the lines on one of which it must be reported. */
  readonly spans: readonly { readonly first: number; readonly last: number }[];
}

interface Call {
  readonly start: number;
  readonly end: number;
  readonly callee: string;
  readonly operands: readonly string[];
}

const SETTER = /\w*(?:SetKernelArg|SET_KERNEL_ARG|setArg)\s*\(|\w+\(\s*(?=clSetKernelArg,)/g;
const LAUNCH = /[Ee]nqueueNDRangeKernel/g;
/** No kernel takes three bytes, so these are faults for every parameter but the size of `__local` memory. */
const DECLARATIONS = 'static struct { char bytes[3]; } planted_value;';
const PLANTED_TYPE = 'char[3]';

function callsIn(text: string): Call[] {
  return [...text.matchAll(SETTER)].map(({ 0: callee, index: start }) => {
    const operands = [''];
    let end = start + callee.length;
    for (let depth = 0; end < text.length; end++) {
      const letter = text.charAt(end);
      if (letter === '(') depth++;
      if (letter === ')' && depth-- === 0) break;
      operands.push(letter === ',' && depth === 0 ? '' : `${operands.pop()}${letter}`);
    }
    return { start, end, callee, operands };
  });
}

/** The index, size and value come last, and `setArg(index, object)` has no size. Undefined where it would be no fault. */
function changed({ callee, operands }: Call, fault: Exclude<Fault, 'missing argument'>): string[] | undefined {
  const isObject = operands.length === 2;
  const isLocal = /cl::Local|^\s*(\(void \*\))?\s*NULL\s*$/.test(operands.at(-1) ?? '');
  const replaced = (fromEnd: number, change: (operand: string) => string): string[] => {
    const operand = operands.at(-fromEnd) ?? '';
    return operands.with(-fromEnd, change(operand.replaceAll('\n', ' ')) + operand.replace(/[^\n]/g, ''));
  };
  if (fault === 'wrong index') return replaced(isObject ? 2 : 3, () => '64');
  if (fault === 'wrong type') return replaced(1, () => (isObject ? 'planted_value' : '&planted_value'));
  if (isObject || isLocal) return undefined;
  return replaced(2, () => (callee.includes('SET_KERNEL_ARG') ? PLANTED_TYPE : `sizeof(${PLANTED_TYPE})`));
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length;
}

/** Where the next launch after a place is written. */
function launchAfter(text: string, offset: number): number | undefined {
  LAUNCH.lastIndex = offset;
  return LAUNCH.exec(text)?.index;
}

/** `lines` are those on which a scan saw a call. Before each launch, the missing argument is the last one set. */
export function plant(original: string, lines: ReadonlySet<number>, fault: Fault): Planted {
  const calls = callsIn(original).filter(({ start }) => lines.has(lineAt(original, start)));
  const spans: Planted['spans'][number][] = [];
  let text = original;
  for (const [at, call] of [...calls.entries()].reverse()) {
    const { start, end, callee } = call;
    const launch = launchAfter(original, end);
    let replacement: string | undefined;
    if (fault !== 'missing argument') {
      const operands = changed(call, fault);
      replacement = operands && `${callee}${operands.join(',')})`;
    } else if (launch !== undefined && launch < (calls[at + 1]?.start ?? Infinity)) {
      // A method is left with a harmless call of its object.
      const isMethod = /[.>]/.test(original.charAt(start - 1));
      replacement = `${isMethod ? 'getInfo()' : '0'}${original.slice(start, end).replace(/[^\n]/g, '')}`;
    }
    if (replacement === undefined) continue;
    text = text.slice(0, start) + replacement + text.slice(end + 1);
    const place = fault === 'missing argument' ? lineAt(original, launch ?? end) : undefined;
    spans.push({ first: place ?? lineAt(original, start), last: place ?? lineAt(original, end) });
  }
  return { text: text.startsWith('#') ? text.replace(/^$/m, DECLARATIONS) : DECLARATIONS + text, spans };
}
