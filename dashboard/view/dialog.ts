/** A modal dialog. The browser keeps the focus inside it, closes it on Escape, and gives the focus back. */
import { button, type Child, h } from './dom.ts';
import { icon } from './icons.ts';

export function openDialog(title: string, bodyOf: (close: () => void) => Child): HTMLDialogElement {
  const dialog = h('dialog', { 'aria-labelledby': 'dialog-title' });
  const close = (): void => {
    dialog.close();
    dialog.remove();
  };
  dialog.append(
    h('h2', { id: 'dialog-title' }, title),
    h('div.dialog-body', bodyOf(close)),
    button({ class: 'plain dialog-close', 'aria-label': 'Close' }, close, icon('cross')),
  );
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
