/** The `#pragma pack` stack. States are immutable, so a declaration can keep the one that it starts in. */
import type { Token } from '../preprocess/token.ts';

export interface PackState {
  readonly value: number | undefined;
  readonly saved: readonly { readonly label: string | undefined; readonly value: number | undefined }[];
}

export const NO_PACKING: PackState = { value: undefined, saved: [] };

export function packAfter(state: PackState, token: Token | undefined): PackState {
  const operands = token?.kind === 'pragma' ? /^\s*pack\s*\(([^)]*)\)/.exec(token.text)?.[1] : undefined;
  if (operands === undefined) return state;
  const [action = '', ...rest] = operands.split(',').map((operand) => operand.trim());
  const number = [action, ...rest].find((operand) => /^\d/.test(operand));
  const label = rest.find((operand) => /^\D/.test(operand));
  const valueOr = (current: number | undefined): number | undefined =>
    number === undefined ? current : parseInt(number) || undefined;
  if (action === 'push') return { value: valueOr(state.value), saved: [...state.saved, { label, value: state.value }] };
  if (action === 'pop') {
    const at = state.saved.findLastIndex((entry) => label === undefined || entry.label === label);
    if (at < 0) return { ...state, value: valueOr(state.value) };
    return { value: valueOr(state.saved[at]?.value), saved: state.saved.slice(0, at) };
  }
  return action === '' || number !== undefined ? { ...state, value: valueOr(undefined) } : state;
}
