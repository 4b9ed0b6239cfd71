import type { LintResult } from '../result.js';

export interface Format {
  /** The whole report, with its last line end. */
  format(results: readonly LintResult[]): string;
}

export const FORMATS: Record<string, () => Promise<Format>> = {
  stylish: () => import('./stylish.js'),
  json: () => import('./json.js'),
  sarif: () => import('./sarif.js'),
  github: () => import('./github.js'),
};
