import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { FORMATS } from '../../cli/formats/index.ts';
import { context, finding, report, span } from '../cli/reports.ts';
import { scratchTree } from '../cli/scratch.ts';
import { castlint, check, ROOT } from '../e2e/castlint.ts';
import { download, expectAccessible, keys, openTab, pageOf, PHONE, press, text } from './tabs.ts';

const TARGETS = '--target x86_64-linux,avr';
const BASELINE = 'castlint-baseline.json';
const COUNT = '.list-head [role=status]';
const fault = (name: string, type = 'int') => `int ${name}(void *p) { return (${type})p; }\n`;
const RECORD = `#include <stdio.h>
struct score { char tag; long points; char player[300]; };
void save(FILE *f, const struct score *s) { fwrite(s, sizeof *s, 1, f); }
`;

/** Four new findings, one known and one fixed, and an entry from beyond a scan of src. */
function project() {
  const root = scratchTree({
    '.git/HEAD': '',
    'src/a.c': fault('old') + fault('gone', 'short'),
    'far/b.c': fault('far'),
  });
  castlint(root, `baseline ${TARGETS}`);
  fs.writeFileSync(`${root}/src/a.c`, fault('old') + fault('one', 'unsigned') + fault('two', 'char'));
  fs.writeFileSync(`${root}/src/b.c`, `#include "absent.h"\nlong x = 1 << 20;\n${RECORD}`);
  return root;
}

async function written(findings, files = {}) {
  const root = scratchTree({ 'a.html': (await FORMATS.html())(report({ findings }), context(files)) });
  return pathToFileURL(`${root}/a.html`).href;
}

test('filter, triage, reload, export, scan again: the findings are gone', async () => {
  const root = project();
  const flags = `src ${TARGETS} --baseline ${BASELINE}`;
  const { page } = await openTab(pageOf(root, `check ${flags}`));
  await text(page, '.tile:is(.new, .known, .fixed) b').toBe('4|1|1');
  await text(page, '.gaps').toContain('absent.h');
  await page.getByRole('link', { name: '2 findings of cast/pointer-truncation on x86_64-linux' }).click();
  await text(page, COUNT).toBe('2 findings');
  await keys(page, '* a');
  await page.keyboard.type('a "handle"\n');
  await text(page, '.row .badge').toBe('Accepted|Accepted');
  await keys(page, 'u');
  await text(page, '.row .badge').toBe('');
  await keys(page, 'Shift+U');
  await page.reload();
  await text(page, '.row .badge').toBe('Accepted|Accepted');

  await press(page, 'Clear');
  await page.getByLabel('Search').fill('shift 20');
  await page.getByLabel('Grouping').selectOption('file');
  await page.locator('summary', { hasText: 'Target' }).click();
  await page.getByRole('checkbox', { name: 'avr 1' }).check();
  expect(new URL(page.url()).hash).toBe('#findings?target=avr&text=shift+20&group=file');
  await page.locator('.list-head').click();
  await page.locator('.row').click();
  await press(page, 'False positive');
  await press(page, 'Mark as false positive');
  await page.goBack();
  await text(page, '.tile.todo b').toBe('1');

  await press(page, /Export baseline/);
  const entries = await download(page, `${root}/${BASELINE}`);
  expect(entries.map((each) => [each.in, each.decision, each.reason].filter(Boolean).join(' '))).toEqual([
    ...['far', 'gone', 'old'],
    ...['one accepted a "handle"', 'two accepted a "handle"', 'x false-positive'],
  ]);
  expect(check(root, flags).run.results.map(({ ruleId }) => ruleId)).toEqual(['layout/target-dependent']);
  await page.goto('about:blank');
  await page.goto(pageOf(root, `check ${flags}`));
  await text(page, '.tile:is(.new, .known, .fixed) b').toBe('1|4|1');
});

test('SARIF without its baseline exports only once that is loaded', async () => {
  const root = project();
  const { run } = check(root, `src ${TARGETS} --baseline ${BASELINE}`);
  delete run.properties.baseline;
  const elsewhere = scratchTree({ 'a.sarif': JSON.stringify({ version: '2.1.0', runs: [run] }), 'bad.json': '{}' });
  const { page } = await openTab(`${pageOf(elsewhere, 'report a.sarif')}#findings`);
  await keys(page, 'a Enter e');
  expect(await page.getByRole('button', { name: 'Download' }).isDisabled()).toBe(true);
  await expectAccessible(page);
  await page.locator('[type=file]').setInputFiles(`${elsewhere}/bad.json`);
  await text(page, '[role=alert]').toContain('bad.json is not a castlint baseline');
  await page.locator('[type=file]').setInputFiles(`${root}/${BASELINE}`);
  await text(page, '.figures dd').toBe('3|0|1');
  await page.reload();
  await keys(page, 'e');
  expect(await download(page, `${elsewhere}/${BASELINE}`)).toHaveLength(4);
});

describe('a page from SARIF, away from the files', () => {
  let html: Buffer | undefined;
  const make = () => {
    const root = scratchTree({ 'record.c': RECORD });
    fs.cpSync(`${ROOT}/corpus/demo`, root, { recursive: true });
    const elsewhere = scratchTree({ 'a.sarif': castlint(root, `check ${TARGETS} --format sarif`).stdout });
    return Buffer.from(castlint(elsewhere, 'report a.sarif --format html').stdout);
  };
  const demo = (end?: number) =>
    pathToFileURL(`${scratchTree({ 'a.html': (html ??= make()).subarray(0, end) })}/a.html`).href;

  test.each(['light', 'dark'] as const)('shows all of a finding, accessibly, in %s', async (colorScheme) => {
    const url = demo();
    const { page } = await openTab(url, { colorScheme });
    await expectAccessible(page);
    await page.goto(`${url}#findings?rule=shift/count-out-of-range`);
    await text(page, '.verdict').toBe('avr breaks|x86_64-linux fine');
    await text(page, '.hit .text').toContain('config |= 1 << RADIO_BAND_BIT;');
    await text(page, '.dotted .text').toContain('#define RADIO_BAND_BIT');
    await text(page, '.added .text').toContain('1UL << RADIO_BAND_BIT');
    await text(page, '.help h4').toContain('Why it matters');
    await page.locator('summary', { hasText: 'Level' }).click();
    await expectAccessible(page);
    await page.goto(`${url}#findings?rule=roundtrip/int-through-pointer`);
    await text(page, '.numbered .text').toContain('FROM_CONTEXT');
    await page.goto(`${url}#findings?rule=layout/target-dependent&group=file`);
    await text(page, '.detail h2').toBe('record.c');
    await keys(page, 'j f Enter');
    await text(page, '.layout figcaption span').toBe(
      'struct score 320 bytes, aligned to 8|struct score 305 bytes, aligned to 1',
    );
    const widths = await page
      .locator('.layout:first-child .byte-row:nth-child(2) .block')
      .evaluateAll((all) => all.map((each) => each.offsetWidth + 2));
    expect(widths[1] / widths[0]).toBeCloseTo(7, 0);
    await page.getByText('Table of members').click();
    await expectAccessible(page);
  });

  test('works on a phone', async () => {
    const { page } = await openTab(demo(), PHONE);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Findings', exact: true }).tap();
    await press(page, 'Filters');
    await page.locator('.row .tick').first().tap();
    await expectAccessible(page);
    await page.locator('.row', { hasText: 'fwrite' }).tap();
    expect([await page.isVisible('.list'), await page.isVisible('.layouts')]).toEqual([false, true]);
    await expectAccessible(page);
    await page.goBack();
    await expect.poll(() => page.isVisible('.list')).toBe(true);
  });

  test('lists the findings with JavaScript off, and says so when the file is cut short', async () => {
    const { page } = await openTab(demo(), { javaScriptEnabled: false });
    expect(await page.locator('body').innerText()).toMatch(/need JavaScript[^]*src\/radio.c:11:19/);
    const broken = await openTab(demo(-500));
    expect(await broken.page.locator('body').innerText()).toMatch(/could not start[^]*src\/radio.c:11:19/);
  });
});

test('reports that share a storage keep their decisions apart, and tabs of one report in step', async () => {
  const files = { '/p/a.c': 'a;\nb;\n' };
  const [one, two] = [
    await written([finding()], files),
    await written([finding(), finding({ span: span(2, 1, 2) })], files),
  ];
  const { page } = await openTab(`${one}#findings`);
  const twin = await page.context().newPage();
  await twin.goto(`${one}#findings`);
  await keys(twin, 'a Enter');
  await text(page, '.row .badge').toBe('Accepted');
  await page.goto(`${two}#findings`);
  await text(page, '.banner').toContain('from another report on 1 finding');
  await text(page, '.row .badge').toBe('');
  await press(page, 'Copy them here');
  await text(page, '.row .badge').toBe('Accepted');
});

test.each([
  ['no storage', () => Object.defineProperty(window, 'localStorage', { get: () => JSON.parse('') })],
  [
    'storage is full',
    () => {
      for (let size = 1 << 23; size > 0; size >>= 1) {
        try {
          localStorage.setItem(String(size), 'x'.repeat(size));
        } catch {
          continue;
        }
      }
    },
  ],
])('says "%s", and still takes decisions', async (words, prepare) => {
  const { page } = await openTab(`${await written([finding()])}#findings`, {}, prepare);
  await keys(page, 'a Enter');
  await text(page, '.banner').toContain(words);
  await text(page, '.row .badge').toBe('Accepted');
});

test("another tool's SARIF is shown plainly, and its text stays text", async () => {
  const odd = '</script><!--<img src=x onerror=alert(1)>\u202e\x1b';
  const markdown = `[a](javascript:alert(1)) [b](https://example.invalid/) ![c](https://example.invalid/c.png)\n\n${odd}`;
  const physicalLocation = {
    artifactLocation: { uri: 'javascript:alert(1)' },
    region: { startLine: 3, snippet: { text: odd } },
  };
  const run = {
    tool: { driver: { name: odd, rules: [{ id: odd, helpUri: 'javascript:alert(2)', help: { text: '', markdown } }] } },
    results: [
      { ruleId: odd, message: { text: odd }, locations: [{ physicalLocation }] },
      { ruleId: '__proto__', message: {} },
    ],
  };
  const root = scratchTree({ 'a.sarif': JSON.stringify({ version: '2.1.0', runs: [run] }) });
  const { page, incidents } = await openTab(pageOf(root, 'report a.sarif'));
  await text(page, '.overview').toContain('does not say how much was understood');
  await page.goto(`${page.url().replace(/#.*/, '')}#findings?text=script`);
  const shown = '</script><!--<img src=x onerror=alert(1)>‹U+202E›‹U+001B›';
  await text(page, '.detail h2, .hit .text').toBe(`${shown}|${shown}`);
  const links = await page.locator('a:not([href^="#"]), img').evaluateAll((all) => all.map((each) => each.href));
  expect(links).toEqual(['https://example.invalid/', 'https://example.invalid/c.png']);
  await keys(page, 'a');
  await text(page, '.toast').toContain("another tool's finding");

  expect(incidents).toEqual([]);
  await page.evaluate(() => void (new Image().src = 'neighbour.png'));
  await expect.poll(() => incidents).toContain('violates img-src');
  incidents.length = 0;
});

test('no findings is said in words, and malformed SARIF writes no page', async () => {
  const { page } = await openTab(await written([]));
  await text(page, '.overview .empty').toBe('No findings');
  await keys(page, 'l j x a');
  await text(page, '.findings .empty h2').toBe('No findings');
  await expectAccessible(page);
  const root = scratchTree({ 'a.sarif': '{"version":' });
  const { status, stderr } = castlint(root, 'report a.sarif --format html --output a.html');
  expect([status, fs.existsSync(`${root}/a.html`)]).toEqual([2, false]);
  expect(stderr).toContain("'a.sarif' is not JSON");
});

test('25,000 findings take few elements, and one decision on all of them is kept', async () => {
  const findings = Array.from({ length: 25_000 }, (_, n) =>
    finding({ message: `number ${n}.`, container: `f${n}`, span: span(n + 1, 1, 2) }),
  );
  const { page } = await openTab(`${await written(findings)}#findings`);
  const isSmall = async () => expect(await page.locator('body *').count()).toBeLessThan(1000);
  await page.locator('.list').evaluate((list) => (list.scrollTop = list.scrollHeight / 2));
  await text(page, '.item-message').toContain('number 12500.');
  await isSmall();
  await keys(page, 'End Shift+ArrowUp');
  await text(page, '.detail h2').toBe('number 24998.');
  await text(page, COUNT).toBe('2 selected of 25,000 findings');
  await keys(page, 'Control+a a Enter');
  await page.reload();
  await text(page, '[data-focus=export] .count').toBe('25,000 decisions');
  await text(page, '.detail h2').toBe('number 24998.');
  await isSmall();
});
