import type { Discovery } from '../discovery/discover.ts';
import type { Report } from '../formats/report.ts';
import type { Settings } from '../settings.ts';

export interface FixContext {
  readonly settings: Settings;
  readonly discovery: Discovery;
  readonly isUnsafe: boolean;
}

export declare function fixAndRescan(scan: () => Promise<Report>, context: FixContext): Promise<Report>;
