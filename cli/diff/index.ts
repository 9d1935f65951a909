import type { Discovery } from '../discovery/discover.ts';
import type { Report } from '../formats/report.ts';
import type { Settings } from '../settings.ts';

export interface Comparison {
  hideOlder(report: Report, discovery: Discovery): Promise<Report>;
}

export declare function openComparison(reference: string, settings: Settings): Promise<Comparison>;
