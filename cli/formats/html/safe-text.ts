/** What keeps users' text from acting as anything but text, both in the page's markup and in its code. */

/** Controls but tab and line feed, line separators, marks that reorder text or have no width, and lone surrogates. */
const UNSEEN = /(?![\t\n])[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Cs}\u200b\u2060\ufeff]/gu;

/** Spells out each character that would not show, or would move its neighbours. */
export function visible(text: string): string {
  return text.replace(UNSEEN, (each) => `‹U+${each.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}›`);
}

export function isWebAddress(address: string): boolean {
  return /^https?:\/\/[^\s\p{C}]+$/iu.test(address);
}
