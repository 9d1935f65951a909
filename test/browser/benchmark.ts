/** Times the page of a made-up project with 25,000 findings. Each action is timed until the frame after it is drawn. */
import fs from 'node:fs';
import os from 'node:os';
import { withScannedPage } from './scanned-page.ts';

const [FILES, FUNCTIONS] = [250, 50];

function write(folder: string) {
  for (let file = 0; file < FILES; file++) {
    const functions = Array.from(
      { length: FUNCTIONS },
      (_, n) =>
        `long handle_${file}_${n}(void *context)\n{\n    int id = (int)context;\n    return id + (1 << ${16 + (n % 15)});\n}\n\n`,
    );
    fs.mkdirSync(`${folder}/src/part${file % 20}`, { recursive: true });
    fs.writeFileSync(`${folder}/src/part${file % 20}/file${file}.c`, functions.join(''));
  }
}

/** Statements to run in the page, where `n` counts the runs, and how many runs to make. */
const ACTIONS = [
  ['search', `set('[aria-label=Search]', 'input', ['s', 'shift', 'file12', ''][n % 4])`, 20],
  ['group', `set('select', 'change', ['rule', 'file', 'none'][n % 3])`, 21],
  ['scroll a frame', `document.querySelector('.list').scrollTop += 120`, 200],
  ['jump', `document.querySelector('.list').scrollTop = ((n * 7919) % 1000) * 1800`, 50],
  ['next finding', `press('j')`, 50],
  [
    'accept all, undo',
    `if (n % 2) press('u'); else { press('*'); press('a'); document.querySelector('dialog .primary').click(); }`,
    10,
  ],
] as const;

const timed = (statements: string, runs: number) => `(async () => {
  const set = (selector, type, value) => Object.assign(document.querySelector(selector), { value }).dispatchEvent(new Event(type));
  const press = (key) => document.body.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  const drawn = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const times = [];
  for (let n = 0; n < ${runs}; n++) {
    await drawn();
    const start = performance.now();
    ${statements};
    await drawn();
    times.push(performance.now() - start);
  }
  return times.sort((a, b) => a - b);
})()`;

await withScannedPage(write, 'x86_64-linux,avr', async (browser, url) => {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  const start = performance.now();
  await page.goto(`${url}#findings`);
  const count = await page.locator('.list-head').innerText();
  console.log(
    `${count}, ${(fs.statSync(new URL(url)).size / 1e6).toFixed(1)} MB, open in ${Math.round(performance.now() - start)} ms`,
  );
  // The page's own work, which other load on the machine and drawing without a GPU do not add to.
  const tools = await page.context().newCDPSession(page);
  await tools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const worked = async () =>
    1000 * (await tools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')!.value;
  for (const [name, statements, runs] of ACTIONS) {
    const before = await worked();
    const times = await page.evaluate<number[]>(timed(statements, runs));
    const work = Math.round(((await worked()) - before) / runs);
    console.log(
      `${name}: main thread ${work} ms, median ${Math.round(times[runs >> 1])} ms, slowest ${Math.round(times[runs - 1])} ms`,
    );
  }
  console.log(
    `Chromium ${browser.version()}, ${os.availableParallelism()} cores of ${os.cpus()[0]?.model}, load ${os.loadavg()[0].toFixed(1)}`,
  );
});
