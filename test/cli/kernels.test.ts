import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { examine } from '../../cli/examine.ts';
import { readHostText } from '../../engine/match/kernels/host-text.ts';
import { invocation } from './project.ts';
import { edit, repository } from './repository.ts';
import { scratchTree } from './scratch.ts';

const kernel = (type: string) => `kernel void fill(global int *out, ${type} value) {}\n`;
const host = (more = '') => `#include <CL/cl.h>
void run(cl_program program, cl_int value) {
  clSetKernelArg(clCreateKernel(program, "fill", 0), 1, sizeof value, &value);
  ${more}
}
`;
const build = (options: string) => `clBuildProgram(program, 0, 0, "${options}", 0, 0);`;
const BROKEN = ['src/host.c:3 opencl/kernel-argument'];

async function found(root: string, flags = '') {
  const { report } = await examine(invocation(root, `check --target x86_64-linux ${flags}`.trim()));
  return report.findings.map(({ span, ruleId }) => `${path.relative(root, span.path)}:${span.startLine} ${ruleId}`);
}

test('a warm cache notices a kernel that is edited, removed or added, and options that change', async () => {
  const root = scratchTree({ 'src/host.c': host(), 'cl/a.cl': kernel('int') });
  const cache = scratchTree({});
  const after = async (change: Parameters<typeof edit>[1]) => {
    edit(root, change);
    // A file that was saved a moment ago is not cached.
    await setTimeout(40);
    return found(root, `--cache-dir ${cache}`);
  };
  expect(await after({})).toEqual([]);
  expect(await after({ 'cl/a.cl': kernel('long') })).toEqual(BROKEN);
  expect(await after({ 'cl/a.cl': null })).toEqual([]);
  const global = ['cl/b.cl:2 opencl/program-scope'];
  expect(await after({ 'cl/b.cl': `${kernel('long')}global int n;\n` })).toEqual([...global, ...BROKEN]);
  const builder = `#include <CL/cl.h>\nvoid b(cl_program program) { ${build('-cl-std=CL2.0')} }\n`;
  expect(await after({ 'src/build.c': builder })).toEqual(BROKEN);
  expect(await after({ 'src/build.c': null })).toEqual([...global, ...BROKEN]);
});

test('--diff shows the host line that a changed kernel broke, and hides one that was broken before', async () => {
  const root = repository({ 'src/host.c': host(), 'a.cl': kernel('int') });
  edit(root, { 'a.cl': kernel('long') });
  expect(await found(root, '--diff HEAD')).toEqual(BROKEN);
  const old = repository({ 'src/host.c': host(), 'a.cl': kernel('long') });
  edit(old, { 'a.cl': `\n${kernel('long')}` });
  expect(await found(old, '--diff HEAD')).toEqual([]);
  expect(await found(old, '--diff HEAD --hook a.cl')).toEqual([]);
});

const SPLIT = {
  'src/device.h': '#include <CL/cl.h>\nstruct device { cl_kernel fill; };\n',
  'src/make.c': '#include "device.h"\nvoid make(struct device *d) { d->fill = clCreateKernel(0, "fill", 0); }\n',
  'src/host.c': `#include "device.h"
void run(struct device *d, cl_int value) {
  clSetKernelArg(d->fill, 1, sizeof value, &value);
}
`,
};

test('a handle that another unit makes is tied alike in a hook, under --diff and with a warm cache', async () => {
  const wide = `${kernel('long')}kernel void narrow(global int *out, int value) {}\n`;
  const root = repository({ ...SPLIT, 'cl/a.cl': kernel('int') });
  edit(root, { 'cl/a.cl': wide });
  for (const flags of ['--diff HEAD', '--hook cl/a.cl', '--hook src/host.c'])
    expect(await found(root, flags)).toEqual(BROKEN);
  const cached = `--cache-dir ${scratchTree({})}`;
  await setTimeout(40);
  expect(await found(root, cached)).toEqual(BROKEN);
  edit(root, { 'src/make.c': SPLIT['src/make.c'].replace('"fill"', '"narrow"') });
  await setTimeout(40);
  expect(await found(root, cached)).toEqual([]);
});

test.each([
  ['a handle from elsewhere', 'void f(cl_kernel k, int n) { clSetKernelArg(k, 0, sizeof n, &n); }', true],
  ['a wrapper that is not followed', 'int set_kernel_args(int, ...); void f(int n) { set_kernel_args(n, &n); }', true],
  ['a setter of something else', 'int set_arg(int, int); void f(int n) { set_arg(n, n); }', false],
])('%s is undecided or not', async (_, code, isUndecided) => {
  const root = scratchTree({ 'host.c': `#include <CL/cl.h>\n${code}\n` });
  const { report } = await examine(invocation(root, 'check --target x86_64-linux --rule opencl/kernel-argument'));
  expect(report.coverage.sitesUndecided > 0).toBe(isUndecided);
});

test('a hook needs only one side, and adds no other findings of the host', async () => {
  const root = repository({ 'src/host.c': host('value = (int)program;'), 'cl/a.cl': kernel('long') });
  expect(await found(root, '--hook src/host.c')).toEqual([...BROKEN, 'src/host.c:4 cast/pointer-truncation']);
  expect(await found(root, '--hook cl/a.cl')).toEqual(BROKEN);
  expect(await found(root, '--hook --exclude cl --rule opencl src/host.c')).toEqual([]);
});

test('of several kernels with one name, the named file counts, then the nearest, and a tie is silent', async () => {
  const kernels = { 'one/a.cl': kernel('long'), 'two/b.cl': kernel('int') };
  expect(await found(scratchTree({ ...kernels, 'src/host.c': host() }))).toEqual([]);
  expect(await found(scratchTree({ ...kernels, 'src/host.c': host('load("one/a.cl");') }))).toEqual(BROKEN);
  expect(await found(scratchTree({ ...kernels, 'src/host.c': host(), 'src/c.cl': kernel('char') }))).toEqual(BROKEN);
});

test('a parameter is unknown if a definition that the host may put in front changes it', async () => {
  const kernels = { 'a.cl': `#ifndef T\n#define T long\n#endif\n${kernel('T')}` };
  expect(await found(scratchTree({ ...kernels, 'src/host.c': host() }))).toEqual(BROKEN);
  expect(await found(scratchTree({ ...kernels, 'src/host.c': host('prepend("#define T int\\n");') }))).toEqual([]);
});

test("--std wins over the host's option", async () => {
  const root = scratchTree({ 'host.c': host(build('-cl-std=CL2.0')), 'a.cl': `global int n;\n${kernel('int')}` });
  expect(await found(root)).toEqual([]);
  expect(await found(root, '--std cl1.2')).toEqual(['a.cl:1 opencl/program-scope']);
});

test('only constant options are sure', () => {
  const text = `#define OPTIONS "-DA=1 " /* "-DB" */ "-D C"
    void f() { clBuildProgram(p, n(1, 2), 0, OPTIONS, 0, 0); sprintf(s, "-DD=%d -cl-std=CL3.0", d); p.build(s); }`;
  const sure = [
    { name: 'A', value: '1' },
    { name: 'C', value: '1' },
  ];
  expect(readHostText(text)).toEqual({
    names: [],
    stores: [],
    headers: [],
    builds: [sure, []],
    macros: [...sure, { name: 'D', value: '__castlint_unknown' }],
    standards: ['cl3.0'],
  });
  expect(readHostText('void f() { p.build("-DA"); }')).toBeUndefined();
});
