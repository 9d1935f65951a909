/** The same text as a property key. V8 compares those with literals by address, and other strings by content. */
export function interned(text: string): string {
  return Object.keys({ [text]: true })[0] ?? text;
}
