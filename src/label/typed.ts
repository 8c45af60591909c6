import type { Warn } from '../layout/fault.js';
import type { Kit } from '../layout/kit.js';
import { unitSymbol } from './length.js';

const BARE_SIZE = /^([\s(]*[⌀ØφR□C]?\s*)(\d*[.,]?\d+)((?:\s*±\s*\d*[.,]?\d+)?)((?:\s*[x×X]\s*\d*[.,]?\d+°)?[\s)]*)$/;

/**
 * A number that was typed over a length is not converted with its neighbours, so among inches a typed 16 would read
 * as inches. Where it is plainly in the drawing's unit it gets that unit's symbol; any other is reported.
 */
export function markTypedUnit(text: string, value: number, { length, unit }: Kit, warn: Warn): string {
  if (length.ratio === 1 || !/[1-9]/.test(text)) return text;
  const [, lead, number, tolerance, rest] = BARE_SIZE.exec(text) ?? [];
  const typed = Number(number?.replace(',', '.'));
  const misfit = (size: number): number => Math.abs(Math.log(typed / Math.abs(size)));
  if (misfit(value * length.ratio) < Math.LN2) return text;
  if (!(misfit(value) < Math.LN2)) {
    warn('typed-value', `has the typed text ${JSON.stringify(text)}, which is not converted to the standard's unit`);
    return text;
  }
  warn(
    'typed-value',
    `has the typed value ${JSON.stringify(text)}, which is not converted, so it is marked ${unitSymbol(unit)}`,
  );
  return `${lead}${number}${tolerance} ${unitSymbol(unit)}${rest?.replace(/^(?=[x×X])/, ' ')}`;
}
