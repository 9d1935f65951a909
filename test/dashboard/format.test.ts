import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { updateBaseline } from '../../cli/baseline/index.ts';
import { makeReport } from '../../cli/commands/report.ts';
import { examine, formatContext } from '../../cli/examine.ts';
import { pageData } from '../../cli/formats/html/index.ts';
import { FORMATS } from '../../cli/formats/index.ts';
import { formatSarif } from '../../cli/formats/sarif.ts';
import { examineShard } from '../../cli/shards/scan-shard.ts';
import { coloursFor } from '../../cli/terminal.ts';
import { exportBaseline } from '../../dashboard/model/export.ts';
import { invocation } from '../cli/project.ts';
import { context, finding, report, span } from '../cli/reports.ts';
import { schemaErrors } from '../cli/sarif-schema.ts';
import { scratchTree } from '../cli/scratch.ts';
import { open } from './pages.ts';

const COLOURS = coloursFor(undefined);
const BASELINE = 'castlint-baseline.json';
const fault = (name: string) => `int ${name}(void *p) { return (int)p; }\n`;
const dataOf = (html: string) => JSON.parse(/id="data"[^>]*>(.*)<\/script>/.exec(html)![1]);
const reported = async (cwd: string, words: string) =>
  (await makeReport(invocation(cwd, `report ${words}`), COLOURS)).text;
const statuses = (data) =>
  open(data).rows.map(({ status, finding, listed }) => `${finding?.container ?? listed.entry.in} ${status}`);

async function scan(root: string, flags = '') {
  const scanned = await examine(invocation(root, `check --target x86_64-linux,avr ${flags}`));
  const write = async (format: string) =>
    (await FORMATS[format]())(scanned.report, formatContext(scanned.settings, COLOURS));
  return { scanned, html: await write('html'), sarif: await write('sarif') };
}

function demo() {
  const root = scratchTree({ '.git/HEAD': '' });
  fs.cpSync(fileURLToPath(new URL('../../corpus/demo', import.meta.url)), root, { recursive: true });
  return root;
}

/** One finding is known, one fixed and one new, and the baseline has an entry from beyond a scan of src. */
async function project() {
  const root = scratchTree({
    '.git/HEAD': '',
    'src/a.c': fault('known') + 'int gone(void *p) { return (char)p; }\n',
    'far/b.c': fault('far'),
  });
  updateBaseline(`${root}/${BASELINE}`, (await scan(root)).scanned);
  fs.writeFileSync(`${root}/src/a.c`, fault('known') + 'int fresh(void *p) { return (short)p; }\n');
  return root;
}

test('equal projects give equal pages, and SARIF gives the same findings without the files', async () => {
  const [one, two] = [await scan(demo()), await scan(demo())];
  expect(one.html).toBe(two.html);
  const { findings } = dataOf(one.html);
  expect(findings.filter(({ fix }) => fix?.hunks.length > 0).length).toBeGreaterThan(0);
  expect(findings.filter(({ macros, steps }) => macros && steps).length).toBeGreaterThan(0);
  expect(dataOf(await reported(scratchTree({ 'a.sarif': one.sarif }), 'a.sarif --format html')).findings).toEqual(
    findings,
  );
});

test('shards give the same findings without the files', async () => {
  const [root, elsewhere] = [demo(), scratchTree({})];
  for (const part of [1, 2]) {
    const shard = await examineShard(invocation(root, `check --target x86_64-linux,avr --shard ${part}/2`));
    fs.writeFileSync(`${elsewhere}/${part}.sarif`, shard.sarif());
  }
  const merged = dataOf(await reported(elsewhere, '1.sarif 2.sarif --format html'));
  expect(merged.findings).toEqual(dataOf((await scan(root)).html).findings);
});

test('the whole baseline reaches the page, also through SARIF', async () => {
  const root = await project();
  const { html, sarif } = await scan(root, `src --baseline ${BASELINE}`);
  expect(schemaErrors(JSON.parse(sarif))).toEqual([]);
  const elsewhere = scratchTree({ 'a.sarif': sarif });
  expect(await reported(elsewhere, 'a.sarif --format sarif')).toBe(sarif);
  const pages = [
    html,
    await reported(elsewhere, 'a.sarif --format html'),
    await reported(elsewhere, 'a.sarif a.sarif --format html'),
  ];
  for (const data of pages.map(dataOf)) {
    expect(statuses(data)).toEqual(['known known', 'fresh new', 'gone fixed']);
    expect(data.findings[0].place.snippet.text).toContain('(int)p');
    expect(exportBaseline(data.baseline.file, [], new Map()).text).toBe(fs.readFileSync(`${root}/${BASELINE}`, 'utf8'));
  }
});

test("the project's baseline is kept where the scan did not use it, or used an older one", async () => {
  const root = await project();
  const unused = dataOf((await scan(root, 'src')).html);
  expect([unused.baseline.state, unused.baseline.file.entries.length]).toEqual(['found', 3]);
  expect(statuses(unused)).toEqual(['known known', 'fresh new']);

  fs.writeFileSync(`${root}/a.sarif`, (await scan(root, `src --baseline ${BASELINE}`)).sarif);
  updateBaseline(`${root}/${BASELINE}`, (await scan(root)).scanned);
  expect(statuses(dataOf(await reported(root, 'a.sarif --format html')))).toEqual([
    'known known',
    'fresh known',
    'gone fixed',
  ]);
});

test('a baseline that is unreadable, or missing from the SARIF, counts as lost', async () => {
  const root = await project();
  const log = JSON.parse((await scan(root, `src --baseline ${BASELINE}`)).sarif);
  log.runs[0].properties.baseline.fixed = [7];
  await expect(reported(scratchTree({ 'a.sarif': JSON.stringify(log) }), 'a.sarif')).rejects.toThrow(
    "'a.sarif' holds a baseline that lacks an entry",
  );
  delete log.runs[0].properties.baseline;
  expect(
    dataOf(await reported(scratchTree({ 'a.sarif': JSON.stringify(log) }), 'a.sarif --format html')).baseline.state,
  ).toBe('lost');
  fs.writeFileSync(`${root}/${BASELINE}`, '<<<<<<< ours\n');
  expect(dataOf((await scan(root)).html).baseline).toMatchObject({
    state: 'lost',
    trouble: expect.stringContaining('merge conflict'),
  });
});

test("entries start at the code's repository when the scan runs outside it", async () => {
  const outside = scratchTree({ 'repo/.git/HEAD': '', 'repo/a.c': fault('f') });
  expect(dataOf((await scan(outside, 'repo')).html).findings[0].entry.path).toBe('a.c');
});

test('the profile and what was skipped reach the page, also through SARIF', async () => {
  const strict = report({ findings: [finding()], isStrict: () => true, skipped: { ignored: 2, excluded: 3 } });
  const files = context({ '/p/a.c': 'x;\n' });
  const viaSarif = dataOf(
    await reported(scratchTree({ 'a.sarif': formatSarif(strict, files) }), 'a.sarif --format html'),
  );
  for (const { findings, coverage } of [pageData(strict, files), viaSarif]) {
    expect([findings[0].entry.profile, coverage.skipped]).toEqual(['strict', { ignored: 2, excluded: 3 }]);
  }
});

test("users' text can neither end an element nor reach a terminal", async () => {
  const text = '</script><!--<script>\x1b\u202e';
  const path = `/p/${text}.c`;
  const html = (await FORMATS.html())(
    report({ findings: [finding({ message: text, span: span(1, 1, 2, path) })] }),
    context({ [path]: text }),
  );
  expect(html.match(/<\/?script|<!--/gi)).toEqual(['<script', '</script', '<script', '</script']);
  expect(['\x1b', '\u202e'].filter((each) => html.includes(each))).toEqual([]);
  expect(dataOf(html).findings[0].place.snippet.text).toBe(text);
});

test('a scan tells the page its profile and what it skipped, and one shard calls nothing fixed', async () => {
  const root = await project();
  const { findings, coverage } = dataOf((await scan(root, '--profile strict --exclude far')).html);
  expect([findings[0].entry.profile, coverage.skipped]).toEqual(['strict', { ignored: 0, excluded: 1 }]);
  const shard = await examineShard(invocation(root, `check --target x86_64-linux --baseline ${BASELINE} --shard 1/2`));
  expect(shard.report.baseline?.fixed).toEqual([]);
});
