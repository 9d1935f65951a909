/** Makes elements. Every string that passes through here becomes text, with its unseen characters spelt out. */
import { visible } from '../../cli/formats/html/safe-text.ts';

export type Child = Node | string | false | undefined | readonly Child[];
type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;
type Tag = keyof HTMLElementTagNameMap;
type TagOf<Selector> = Selector extends `${infer Name}.${string}` ? Name : Selector;

function isAttributes(value: Child | Attributes): value is Attributes {
  return typeof value === 'object' && !(value instanceof Node) && !Array.isArray(value);
}

/** `h('a.quiet', { href }, 'text')`. An attribute that is false or undefined is left out. */
export function h<Selector extends Tag | `${Tag}.${string}`>(
  selector: Selector,
  first?: Child | Attributes,
  ...rest: readonly Child[]
): HTMLElementTagNameMap[TagOf<Selector> & Tag] {
  const [tag = '', ...classes] = selector.split('.');
  const element = document.createElement(tag as TagOf<Selector> & Tag);
  if (classes.length > 0) element.className = classes.join(' ');
  if (isAttributes(first)) setAttributes(element, first);
  append(element, isAttributes(first) ? rest : [first, rest]);
  return element;
}

export function setAttributes(element: Element, attributes: Attributes): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined || value === false) element.removeAttribute(name);
    else element.setAttribute(name, value === true ? '' : visible(String(value)));
  }
}

function append(parent: Element, child: Child): void {
  if (typeof child === 'string') parent.append(visible(child));
  else if (child instanceof Node) parent.append(child);
  else if (child) for (const each of child) append(parent, each);
}

export function fill(parent: Element, ...children: readonly Child[]): void {
  parent.replaceChildren();
  append(parent, children);
}

/** Like `fill`, but where that takes the focus away, it goes to the new element with the same `data-focus`. */
export function refill(parent: HTMLElement, ...children: readonly Child[]): void {
  const focused = parent.contains(document.activeElement) ? (document.activeElement as HTMLElement) : undefined;
  fill(parent, children);
  if (!focused || document.activeElement === focused) return;
  const heirs = [...parent.querySelectorAll<HTMLElement>('[data-focus]:not(:disabled)')];
  const heir = heirs.find(({ dataset }) => dataset.focus === focused.dataset.focus);
  (heir ?? parent.closest<HTMLElement>('[tabindex]'))?.focus({ preventScroll: true });
}

export function button(attributes: Attributes, onClick: () => void, ...children: readonly Child[]): HTMLButtonElement {
  const element = h('button', { type: 'button', ...attributes }, children);
  element.addEventListener('click', onClick);
  return element;
}

/** The policy forbids `style` attributes, but not this. */
export function styled<Each extends HTMLElement>(
  element: Each,
  style: Readonly<Record<string, string | number>>,
): Each {
  for (const [name, value] of Object.entries(style)) element.style.setProperty(name, String(value));
  return element;
}

/** Text for screen readers alone. */
export function spoken(text: string): HTMLElement {
  return h('span.spoken', text);
}

/** Gives a test of whether any of its arguments differs from the last call's. */
export function watcher(): (...values: readonly unknown[]) => boolean {
  let last: readonly unknown[] | undefined;
  return (...values) => {
    const hasChanged = !last || values.some((value, index) => value !== last?.[index]);
    last = values;
    return hasChanged;
  };
}
