import type { Format } from './report.ts';

export declare const formatGithub: Format;
