import type { FORMAT_NAMES } from '../arguments/commands.ts';
import type { Format } from './report.ts';

export const FORMATS: Readonly<Record<(typeof FORMAT_NAMES)[number], () => Promise<Format>>> = {
  text: async () => (await import('./text.ts')).formatText,
  sarif: async () => (await import('./sarif.ts')).formatSarif,
  github: async () => (await import('./github.ts')).formatGithub,
  gitlab: async () => (await import('./gitlab.ts')).formatGitlab,
  html: async () => (await import('./html/index.ts')).loadHtmlFormat(),
};
