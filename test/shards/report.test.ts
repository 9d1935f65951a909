import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { makeReport } from '../../cli/commands/report.ts';
import { examine, formatContext } from '../../cli/examine.ts';
import { FORMATS } from '../../cli/formats/index.ts';
import { coloursFor } from '../../cli/terminal.ts';
import { invocation } from '../cli/project.ts';
import { schemaErrors } from '../cli/sarif-schema.ts';
import { scratchTree } from '../cli/scratch.ts';

const COLOURS = coloursFor(undefined);
const report = (cwd: string, words: string) => makeReport(invocation(cwd, `report ${words}`), COLOURS);
const log = (run: object) =>
  JSON.stringify({ version: '2.1.0', runs: [{ tool: { driver: { name: 'other' } }, ...run }] });
const at = (uri: string, startLine = 1) => [{ physicalLocation: { artifactLocation: { uri }, region: { startLine } } }];

async function scan(root: string, flags: string) {
  const { settings, report } = await examine(invocation(root, `check ${flags}`));
  return async (format: string) => (await FORMATS[format]())(report, formatContext(settings, COLOURS));
}

test("writes castlint's own SARIF again as the scan would have, without the sources too", async () => {
  const includes = Array.from({ length: 102 }, (_, index) => `#include "gone${index}.h"\n`).join('');
  const root = scratchTree({
    'é {0}.c': `${includes}int f(void *p) { return (int)p; } // castlint-ignore cast\nint g(void *p) { return (char)p; }\n`,
  });
  fs.cpSync(fileURLToPath(new URL('../../corpus/demo', import.meta.url)), root, { recursive: true });
  const write = await scan(root, '--no-config --target x86_64-windows,cortex-m0,avr');
  const elsewhere = scratchTree({ 'a.sarif': await write('sarif') });
  for (const format of ['sarif', 'gitlab']) {
    expect((await report(elsewhere, `a.sarif --format ${format}`)).text).toBe(await write(format));
  }
  const { text, status, summary } = await report(root, `${elsewhere}/a.sarif`);
  expect([text, status]).toEqual([await write('text'), 1]);
  expect(summary).toContain('The scan hid 1 finding\n');
});

test('joins the scans of one site on different targets', async () => {
  const root = scratchTree({ 'a.c': 'int f(void *p) { return (int)p; }\n' });
  fs.writeFileSync(`${root}/1.sarif`, await (await scan(root, '--target x86_64-linux,avr'))('sarif'));
  fs.writeFileSync(`${root}/2.sarif`, await (await scan(root, '--target arm64-macos'))('sarif'));
  const { results } = JSON.parse((await report(root, '1.sarif 2.sarif --format sarif')).text).runs[0];
  expect(results).toMatchObject([{ properties: { targets: ['x86_64-linux', 'arm64-macos'], fineOn: ['avr'] } }]);
});

test("shows another tool's results plainly, and no file from outside the project", async () => {
  const outside = scratchTree({ 'private.txt': 'not to be shown\n' });
  const results = [
    { ruleId: 'R1', level: 'error', message: { text: 'bad {0}', arguments: ['x'] }, locations: at('a%20b.c') },
    { ruleId: 'R2', message: { text: 'far\x1b' }, locations: at(`file://${outside}/private.txt`) },
    { message: { text: 'nowhere' }, level: 'note' },
    { ruleId: 'R3', message: { text: 'quiet' }, suppressions: [{ kind: 'inSource' }] },
    { ruleId: 'R4', message: { text: 'fine' }, kind: 'pass' },
  ];
  const root = scratchTree({ 'o.sarif': log({ results }), 'a b.c': 'int x;\n' });
  const { text, summary, status } = await report(root, 'o.sarif');
  expect(text).toContain('error[R1]: bad x\n  --> a b.c:1:1\n 1 | int x;\n   | ^\n   = reported by other\n');
  expect(text).toContain('note[other]: nowhere\n  --> (no file):1:1\n');
  for (const unwanted of ['not to be shown', '\x1b', 'quiet', 'fine']) expect(text).not.toContain(unwanted);
  expect([summary, status]).toEqual(['o.sarif: 3 findings of other\n', 1]);
  const written = JSON.parse((await report(root, 'o.sarif --format sarif')).text);
  expect([schemaErrors(written), written.runs]).toEqual([[], JSON.parse(log({ results })).runs]);
  expect(JSON.parse((await report(root, 'o.sarif --format gitlab')).text)).toHaveLength(3);
});

test('a run that did not finish is never clean', async () => {
  const root = scratchTree({ 'o.sarif': log({ results: [], invocations: [{ executionSuccessful: false }] }) });
  expect((await report(root, 'o.sarif --fail-on never')).status).toBe(2);
});

test.each([
  ['', "'a.sarif' is empty"],
  ['{\n"version": \n', "'a.sarif' is not JSON: "],
  ['[]', 'is not a SARIF 2.1.0 report: at the top level: expected object'],
  ['{"version":"1.0.0","runs":[{}]}', 'at version: '],
  ['{"version":"2.1.0","runs":[]}', 'at runs: '],
  [log({}), 'at runs.0.results: expected array'],
  [log({ results: [{ message: { text: 'x' }, locations: at('a.c', -1) }] }), 'region.startLine: '],
  [log({ tool: { driver: { name: 'castlint' } }, results: [] }), 'at runs.0.properties: '],
])('refuses %j in one line', async (text, words) => {
  const error = await report(scratchTree({ 'a.sarif': text }), 'a.sarif').catch((thrown) => thrown);
  expect(error.message).toContain(words);
  expect(error.message).not.toContain('\n');
});

test('needs a file that exists', async () => {
  await expect(report(scratchTree({}), '')).rejects.toThrow('no SARIF file given');
  await expect(report(scratchTree({}), 'a.sarif')).rejects.toThrow("cannot read 'a.sarif': no such file");
});
