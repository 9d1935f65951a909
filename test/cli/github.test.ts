import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { invocationsFor, readInputs } from '../../cli/action/inputs.ts';
import { failurePage, jobSummary } from '../../cli/action/job-summary.ts';
import { prepareUpload } from '../../cli/action/upload.ts';
import { annotate, formatGithub } from '../../cli/formats/github.ts';
import { defuse } from '../../cli/workflow-commands.ts';
import { commandsIn } from '../action/commands.ts';
import { context, finding, report, span } from './reports.ts';
import { scratchTree } from './scratch.ts';

const many = (count: number, changes = {}) =>
  Array.from({ length: count }, (_, index) => finding({ span: span(index + 1, 1, 2), ...changes }));
const format = (findings) => formatGithub(report({ findings }), context({}));

describe('annotations', () => {
  test('give the place, the targets and the advice, escaped', () => {
    const one = finding({ span: span(3, 5, 9, '/p/a,b:%.c'), message: '100%', fineOn: ['msp430'], advice: 'widen' });
    expect(format([one])).toBe(
      '::error file=a%2Cb%3A%25.c,line=3,endLine=3,col=5,endColumn=8,title=castlint shift/count-out-of-range' +
        '::100%25%0Abreaks on avr; fine on msp430%0Ahelp: widen\n',
    );
    expect(format([finding({ level: 'note', span: span(3, 5, 2, '/p/a.c', 4) })])).toMatch(
      /^::notice file=a.c,line=3,endLine=4,title=/,
    );
    expect(format([])).toBe('');
  });

  test('come most important first, ten of a level, with the rest as plain lines', () => {
    const everywhere = finding({ span: span(99, 1, 2), targets: ['a', 'b'].map((name) => ({ name, message: 'm' })) });
    const findings = [...many(10, { level: 'warning' }), ...many(11), everywhere];
    const text = annotate(report({ findings }), '/p', [{ kind: 'warning', lines: ['own'] }]);
    const names = commandsIn(text).map(({ name }) => name);
    expect(names).toEqual(['warning', ...Array(10).fill('error'), ...Array(9).fill('warning')]);
    expect(commandsIn(text)[1].line).toBe('99');
    expect(text).toContain("3 more, past GitHub's 10 annotations of each level:\na.c:10:1: error[shift/");
  });

  test('are cut to 4,096 characters', () => {
    expect(commandsIn(format([finding({ message: '%'.repeat(5000) })]))[0].message).toBe(`${'%'.repeat(4093)}...`);
  });

  test('let no file name or message form a command', () => {
    const pieces = fc.constantFrom('::', ':', 'error', '#', '##[', '[', ']', '\n', '\r', ' ', '%0A', ',', '\u2028');
    const text = fc.array(pieces).map((parts) => parts.join(''));
    const property = fc.property(text, text, (name, message) => {
      const findings = many(11, { message, span: span(1, 1, 2, `/p/${name}.c`) });
      expect(commandsIn(format(findings)).map((each) => each.name)).toEqual(Array(10).fill('error'));
      expect(commandsIn(defuse(name + message))).toEqual([]);
    });
    fc.assert(property, { seed: 1 });
    expect(defuse(' :\u200b:x\n#\u200b#[y] std::size_t')).toBe(' : \u200b:x\n#\u200b# [y] std::size_t');
  });
});

describe('the upload', () => {
  const lines = ({ text }) =>
    JSON.parse(text).runs[0].results.map(({ locations }) => locations[0].physicalLocation.region.startLine);

  test('has the older findings but not the suppressed ones', () => {
    const [older, added, commented, baselined] = many(4);
    const hidden = [
      { finding: older, by: 'diff' },
      { finding: commented, by: 'comment' },
      { finding: baselined, by: 'baseline' },
    ] as const;
    expect(lines(prepareUpload(report({ findings: [added], hidden }), context({})))).toEqual([1, 2]);
  });

  test('keeps the 5,000 most severe', () => {
    const findings = [...many(5000, { level: 'note' }), finding({ span: span(9000, 1, 2) })];
    const upload = prepareUpload(report({ findings }), context({}));
    expect([upload.total, lines(upload).length, lines(upload).at(-1)]).toEqual([5001, 5000, 9000]);
    expect(upload.cut).toEqual([findings[4999]]);
  });

  test('shrinks until it fits the size', () => {
    const upload = prepareUpload(report({ findings: many(900) }), context({}), { results: 900, compressedBytes: 4000 });
    expect(gzipSync(upload.text).length).toBeLessThanOrEqual(4000);
    expect(lines(upload).length).toBeGreaterThan(0);
    expect(lines(upload).length + upload.cut.length).toBe(900);
  });
});

describe('the job summary', () => {
  const page = { verdict: 'v', remarks: [], root: '/p', filesUrl: 'https://example.test/blob/1' };

  test('links each finding and keeps its text from being Markdown', () => {
    const findings = [finding({ span: span(2, 1, 2, '/p/a (1)].c'), message: '`a|b` <img> [x](y)' })];
    expect(jobSummary(report({ findings }), page)).toContain(
      '| error | [a \\(1\\)\\]\\.c\\:2](https://example.test/blob/1/a%20%281%29%5D.c#L2) | ' +
        '<code>a\\|b</code> \\<img\\> \\[x\\]\\(y\\) | breaks on avr |',
    );
    expect(failurePage(['```', 'x'])).toContain('````text\n```\nx\n````');
  });

  test('stays under 1 MiB, and says what it leaves out', () => {
    const long = '語'.repeat(3000);
    const findings = many(600, { message: long, advice: long, span: span(1, 1, 2, `/p/${long}.c`) });
    const hidden = findings.map((each) => ({ finding: each, by: 'diff' as const }));
    const problems = findings.map((each) => ({ kind: 'unreadable' as const, detail: long, span: each.span }));
    const text = jobSummary(report({ findings, hidden, problems, notices: Array(600).fill(long) }), page);
    expect(Buffer.byteLength(text)).toBeLessThan(2 ** 20);
    expect(text).toMatch(/\d+ more are not listed here[^]*Understood {2}2 of 2 functions[^]*Not understood \(600\)/);
  });
});

describe('the inputs', () => {
  const invocation = async (inputs: Record<string, string>, files = {}) => {
    const env = Object.fromEntries(Object.entries(inputs).map(([name, value]) => [`CASTLINT_INPUT_${name}`, value]));
    return (await invocationsFor(readInputs(env, scratchTree(files))))(undefined);
  };

  test('are split as a shell would, with nothing expanded', async () => {
    const given = await invocation({ PATHS: 'src\n"my lib" --fix $HOME\n', TARGET: 'avr, msp430\ncortex-m0' });
    expect(given.operands).toEqual(['src', 'my lib', '--fix', '$HOME']);
    expect(given.values('target')).toEqual(['avr', 'msp430', 'cortex-m0']);
    expect(['fix', 'fail-on', 'profile', 'baseline', 'diff'].filter(given.has)).toEqual([]);
  });

  test("take the project's baseline unless told otherwise", async () => {
    const files = { 'castlint-baseline.json': '' };
    expect((await invocation({}, files)).value('baseline')).toMatch(/\/castlint-baseline\.json$/);
    expect((await invocation({ BASELINE: 'b.json' }, files)).value('baseline')).toBe('b.json');
    expect((await invocation({ BASELINE: 'none' }, files)).has('baseline')).toBe(false);
  });

  test.each([
    [{ ARGS: '"open' }, "cannot split the 'args' input"],
    [{ ARGS: '--diff main' }, "use the 'base' input"],
    [{ ARGS: '--fix' }, 'cannot hold --fix'],
    [{ ARGS: '--help' }, 'cannot hold --help'],
    [{ UPLOAD: 'yes' }, 'write true or false'],
    [{ FAIL_ON: 'warn' }, "'warn'"],
    [{ SARIF_FILE: 'main.c' }, 'must end in .sarif'],
    [{ WORKING_DIRECTORY: 'gone' }, "working-directory 'gone' does not exist"],
  ])('refuse %j', async (inputs, message) => {
    await expect(invocation(inputs)).rejects.toThrow(message);
  });
});
