/** Starts the dashboard in place of the plain report, which comes back with the cause if that fails. */
import type { PageData } from '../cli/formats/html/page-data.ts';
import { Session } from './model/session.ts';
import { Shelf } from './model/shelf.ts';
import { startApp } from './view/app.ts';

function start(): void {
  const holder = document.getElementById('data');
  if (!holder) throw new Error('the file has no data');
  const data = JSON.parse(holder.textContent) as PageData;
  const shelf = new Shelf(() => localStorage, holder.dataset.report ?? '');
  startApp(new Session(data, shelf, location.hash));
  holder.remove();
  document.getElementById('plain')?.remove();
}

function fallBack(error: unknown): void {
  document.querySelector('.app')?.remove();
  const reason = document.getElementById('plain-reason') ?? document.body;
  const cause = error instanceof Error ? error.message : String(error);
  reason.textContent = `The dashboard could not start; the file may be cut short or the browser too old (${cause}).`;
}

document.documentElement.classList.add('starting');
document.addEventListener('DOMContentLoaded', () => {
  try {
    start();
  } catch (error) {
    fallBack(error);
  }
  document.documentElement.classList.remove('starting');
});
