import type { Precision } from './notation.js';

export interface Format {
  readonly before: string;
  readonly precision: Precision;
  readonly after: string;
}

const PATTERN = /^((?:[^%]|%%)*)%\+?\.([0-8])([fw])((?:[^%]|%%)*)$/;

/** Reads `%.2f` (two decimals) or `%.2w` (at most two), with any text round it. Deviations are signed with or without `+`. */
export function parseFormat(format: string): Format | undefined {
  const [, before = '', digits, kind, after = ''] = PATTERN.exec(format) ?? [];
  if (digits === undefined) return undefined;
  const decimals = Number(digits);
  return {
    before: before.replaceAll('%%', '%'),
    precision: { decimals, least: kind === 'f' ? decimals : 0 },
    after: after.replaceAll('%%', '%'),
  };
}
