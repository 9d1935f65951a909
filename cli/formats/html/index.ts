/**
 * The dashboard: one page that holds its data, script and style, and may load nothing else. Like SARIF, it holds no
 * time and no absolute root, so equal scans give equal pages.
 */
import { createHash } from 'node:crypto';
import { baseOf } from '../../baseline/entries.ts';
import { pathWithin } from '../../paths.ts';
import type { Format, FormatContext, Report } from '../report.ts';
import { type Assets, pageAssets } from './assets.ts';
import { pageCoverage } from './coverage.ts';
import { earlierBaseline } from './earlier.ts';
import { pageFindings } from './findings.ts';
import { readHelp } from './help.ts';
import type { PageData } from './page-data.ts';
import { plainReport } from './plain.ts';

/** Without an icon, a browser asks the server for one. */
const ICON = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="4" fill="#4b46d6"/>' +
    '<path d="M5.5 4a6.5 6.5 0 0 0 0 8m5-8a6.5 6.5 0 0 1 0 8M8 8h0" fill="none" stroke="#fff" stroke-width="1.8" stroke-linecap="round"/></svg>',
)}`;

export async function loadHtmlFormat(): Promise<Format> {
  const assets = await pageAssets();
  return (report, context) => writePage(pageData(report, context), assets);
}

export function pageData(report: Report, context: FormatContext): PageData {
  const base = baseOf(report, context.root);
  const pathOf = (location: string): string =>
    pathWithin(context.root, location) ?? pathWithin(base, location) ?? location;
  const findings = pageFindings(report, context, pathOf);
  const baseline = earlierBaseline(report, context);
  const used = new Set([...findings, ...baseline.file.entries].map(({ rule }) => rule));
  return {
    version: context.version,
    tools: report.tools ?? [],
    targets: report.targets,
    targetReason: report.targetReason,
    rules: report.rules
      .filter(({ id }) => used.has(id))
      .map(({ id, level, summary, tags, help }) => ({ id, level, summary, tags, help: readHelp(help) })),
    findings,
    unlisted: { comment: report.hiddenCounts?.comment ?? 0, diff: report.hiddenCounts?.diff ?? 0 },
    baseline,
    coverage: pageCoverage(report, pathOf),
    notices: [...report.notices, ...(report.remarks ?? [])],
  };
}

export function writePage(data: PageData, { script, style }: Assets): string {
  // With no `<` the data cannot end its element, and in ASCII it does nothing to a terminal and suits any encoding.
  const json = JSON.stringify(data).replace(
    /[<\x7f-\uffff]/g,
    (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  const hash = (text: string): string => createHash('sha256').update(text).digest('base64');
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${hash(script)}'`,
    `style-src 'sha256-${hash(style)}'`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta http-equiv="x-dns-prefetch-control" content="off">
<meta name="referrer" content="no-referrer">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>castlint report</title>
<link rel="icon" href="${ICON}">
<style>${style}</style>
<script>${script}</script>
</head>
<body>
${plainReport(data)}
<script type="application/json" id="data" data-report="${hash(json).slice(0, 22)}">${json}</script>
</body>
</html>
`;
}
