import type { Discovery } from '../discovery/discover.ts';
import type { Report } from '../formats/report.ts';
import type { Settings } from '../settings.ts';

export interface Baseline {
  hideKnown(report: Report, discovery: Discovery): Report;
}

export declare function openBaseline(location: string, settings: Settings): Baseline;
