import type { Style } from '../generated/style.js';
import { composeLabel, type Label, type LabelFields, lengthFactor } from '../label/compose.js';
import type { Warn } from '../layout/fault.js';
import type { Kit } from '../layout/kit.js';

/** The label of a signed distance from an origin. Its `value` keeps the sign whether or not the text shows it. */
export function coordinateLabel(
  kit: Kit,
  fields: LabelFields,
  offset: number,
  sign: Style['ordinate']['sign'],
  warn: Warn,
): Label {
  const value = offset * lengthFactor(fields, kit);
  const isZero = !/[1-9]/.test(kit.length.plain(value * kit.length.ratio).text);
  const reading = {
    measured: sign === 'none' ? Math.abs(offset) : offset,
    prefix: sign === 'always' && offset > 0 && !isZero ? '+' : '',
    mayBeZero: isZero,
  };
  return { ...composeLabel(kit, fields, reading, warn), value };
}
