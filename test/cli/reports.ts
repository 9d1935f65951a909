import picocolors from 'picocolors';
import type { FormatContext, Report } from '../../cli/formats/report.ts';
import type { Finding } from '../../engine/match/finding.ts';

export function span(line: number, start: number, end: number, path = '/p/a.c', endLine = line) {
  return { path, startLine: line, startColumn: start, endLine, endColumn: end };
}

export function finding(changes: Partial<Finding> = {}): Finding {
  const message = changes.message ?? 'shift by 20, but `int` has 16 bits';
  return {
    ruleId: 'shift/count-out-of-range',
    level: 'error',
    message,
    span: span(1, 1, 2),
    container: undefined,
    targets: [{ name: 'avr', message }],
    fineOn: [],
    advice: undefined,
    related: [],
    flow: [],
    fix: undefined,
    ...changes,
  };
}

export function report(changes: Partial<Report> = {}): Report {
  return {
    findings: [],
    problems: [],
    hidden: [],
    notices: [],
    coverage: {
      files: 1,
      functions: 2,
      functionsUnparsed: 0,
      sites: 3,
      sitesUndecided: 0,
      inactiveLines: 0,
      missingHeaders: 0,
    },
    targets: ['avr'],
    targetReason: 'from --target',
    rules: [
      {
        id: 'shift/count-out-of-range',
        level: 'error',
        summary: 'Shift count out of range',
        tags: ['cwe-1335', 'cert-int34-c'],
        help: 'The result is\nundefined.\n\n## Instead\n\n**Widen** it:\n\n```c\nif (x) { y; }\n```\n',
      },
    ],
    ...changes,
  };
}

export function context(files: Record<string, string>, colour = false): FormatContext {
  const read = (path: string) => {
    if (!(path in files)) throw new Error('no such file');
    return Buffer.from(files[path]);
  };
  return {
    cwd: '/p',
    root: '/p',
    version: '1.2.3',
    fileSystem: { read, isFile: (path) => path in files, realPath: (path) => path },
    colours: picocolors.createColors(colour),
  };
}
