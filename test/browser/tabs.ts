import axe from 'axe-core';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { castlint } from '../e2e/castlint.ts';
import { launch } from './chromium.ts';

let browser: Browser;
beforeAll(async () => void (browser = await launch()));
afterAll(() => browser.close());

export const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };

/** Runs a command for a page, and gives the page's address. */
export function pageOf(root: string, words: string, name = 'castlint.html') {
  const { stderr } = castlint(root, `${words} --format html --output ${name}`);
  expect(fs.existsSync(`${root}/${name}`), stderr).toBe(true);
  return pathToFileURL(`${root}/${name}`).href;
}

/** A tab in a fresh profile. Any request but for a page itself, any error and any breach of the policy fails the test. */
export async function openTab(url: string, options: BrowserContextOptions = {}, prepare?: () => void) {
  const context = await browser.newContext({ offline: true, ...options });
  const incidents: string[] = [];
  context.on('request', (request) => {
    if (!request.isNavigationRequest() || !request.url().startsWith('file:')) incidents.push(request.url());
  });
  context.on('console', (message) => incidents.push(message.text()));
  context.on('weberror', (error) => incidents.push(String(error.error())));
  await context.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => console.error(`violates ${event.effectiveDirective}`)),
  );
  if (prepare) await context.addInitScript(prepare);
  onTestFinished(async () => {
    await context.close();
    expect(incidents).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(url);
  return { page, incidents };
}

export function text(page: Page, selector: string) {
  return expect.poll(async () => (await page.locator(selector).allTextContents()).join('|'));
}

export function press(page: Page, name: string | RegExp) {
  return page.getByRole('button', { name, exact: true }).click();
}

export async function keys(page: Page, sequence: string) {
  for (const key of sequence.split(' ')) await page.keyboard.press(key);
}

/** With the export's dialog open. */
export async function download(page: Page, destination: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
  expect(file.suggestedFilename()).toBe('castlint-baseline.json');
  await file.saveAs(destination);
  return JSON.parse(fs.readFileSync(destination, 'utf8')).entries.filter(Boolean);
}

/** Also that nothing makes the page, or a pane of it, scroll sideways. */
export async function expectAccessible(page: Page) {
  await page.evaluate(axe.source);
  const faults = await page.evaluate(async () => {
    const { violations } = await window.axe.run({ preload: false, resultTypes: ['violations'] });
    const wide = [...document.querySelectorAll('html, .top, .overview, .detail, .filters, dialog')].filter(
      (each) => each.scrollWidth > each.clientWidth,
    );
    return [
      ...violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.target}: ${node.failureSummary}`)),
      ...wide.map((each) => `too wide: ${each.className || each.tagName}`),
    ];
  });
  expect(faults).toEqual([]);
}
