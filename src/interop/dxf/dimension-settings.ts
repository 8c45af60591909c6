import type { Settings } from '../../generated/drawing.js';
import type { Style } from '../../generated/style.js';
import { clamp } from '../../geometry/point.js';
import type { LengthUnit } from '../../geometry/units.js';
import { indexedColor, inkOf } from './color.js';
import type { DimVariables } from './dim-variables.js';

type Terminator = Style['terminator']['type'];

/** What the settings depend on besides the variables. */
export interface SettingsContext {
  /** Paper millimetres in one unit of the entity. */
  readonly paperScale: number;
  readonly unit: LengthUnit;
  /** The entity's colour, which BYBLOCK in the style stands for. */
  readonly color: number;
  readonly layerColor: number;
  readonly hidesPrefix: boolean;
}

const ARROW_BLOCKS = new Map<string, Terminator>([
  ['ARCHTICK', 'tick'],
  ['OBLIQUE', 'slash'],
  ['OPEN', 'open-arrow'],
  ['OPEN30', 'open-arrow'],
  ['OPEN90', 'open-arrow'],
  ['CLOSED', 'transparent-arrow'],
  ['CLOSEDBLANK', 'outlined-arrow'],
  ['DOT', 'filled-circle'],
  ['DOTSMALL', 'filled-circle'],
  ['DOTBLANK', 'outlined-circle'],
  ['ORIGIN', 'transparent-circle'],
  ['ORIGIN2', 'transparent-circle'],
  ['SMALL', 'transparent-circle'],
  ['DATUMFILLED', 'filled-triangle'],
  ['DATUMBLANK', 'outlined-triangle'],
  ['NONE', 'none'],
]);
/** AutoCAD's arrows are a third as wide as they are long. */
const ARROW_ANGLE = 18.92;

const within = (value: number, least: number, most = 100): number => Number(clamp(value || 0, least, most).toFixed(6));
const digits = (count: number): number => clamp(Math.trunc(count), 0, 8);

function terminatorSettings(variables: DimVariables, paper: number): Settings['terminator'] {
  const { DIMSAH, DIMBLK, DIMBLK1, DIMBLK2, DIMTSZ, DIMASZ } = variables;
  const names = (DIMSAH ? [DIMBLK1, DIMBLK2] : [DIMBLK, DIMBLK]).map((name) =>
    name.trim().toUpperCase().replace(/^_/, ''),
  );
  const [first = 'filled-arrow', second = first] = names.map((name) =>
    DIMTSZ > 0 ? 'slash' : (ARROW_BLOCKS.get(name) ?? 'filled-arrow'),
  );
  const sized = (share: number): { size: number } => ({ size: within(share * DIMASZ * paper, 0.01) });
  const arrow = { ...sized(1), angle: ARROW_ANGLE };
  // A stroke is the diagonal of a square of the arrow size, and DIMTSZ is half the side of that square.
  const stroke = DIMTSZ > 0 ? { size: within(2 * Math.SQRT2 * DIMTSZ * paper, 0.01) } : sized(Math.SQRT2);
  const open = names.includes('OPEN90')
    ? { ...sized(0.5), angle: 90 }
    : names.includes('OPEN30')
      ? { ...sized(1), angle: 30 }
      : arrow;
  const isStroke = first === 'tick' || first === 'slash';
  return {
    type: DIMASZ <= 0 && DIMTSZ <= 0 ? 'none' : first,
    second: second === first ? 'same' : second,
    curved: isStroke && DIMTSZ <= 0 ? 'filled-arrow' : 'same',
    filledArrow: arrow,
    openArrow: open,
    outlinedArrow: arrow,
    transparentArrow: arrow,
    slash: stroke,
    tick: stroke,
    filledCircle: sized(names.includes('DOTSMALL') ? 0.25 : names.includes('DOT') ? 1 : 0.35),
    outlinedCircle: sized(1),
    transparentCircle: sized(names.includes('SMALL') ? 0.5 : 1),
    filledTriangle: sized(1),
    outlinedTriangle: sized(1),
  };
}

function valueSettings(
  { DIMLUNIT, DIMDEC, DIMRND, DIMDSEP, DIMZIN, DIMFRAC }: DimVariables,
  unit: LengthUnit,
): Settings['value'] {
  const feetAndInches = DIMZIN & 3;
  return {
    unit,
    notation:
      (['scientific', 'decimal', 'feet-decimal-inches', 'feet-inches', 'fraction'] as const)[DIMLUNIT - 1] ?? 'decimal',
    decimals: digits(DIMDEC),
    denominator: 2 ** digits(DIMDEC),
    // SolidWorks writes 1e-9 for no rounding.
    step: DIMRND > 1e-8 ? Math.min(DIMRND, 1e6) : 0,
    decimalSign: DIMDSEP === 44 ? ',' : '.',
    leadingZero: !(DIMZIN & 4),
    trailingZeros: !(DIMZIN & 8),
    zeroFeet: feetAndInches === 1 || feetAndInches === 2,
    zeroInches: feetAndInches === 1 || feetAndInches === 3,
    fractionStyle: (['stacked', 'diagonal'] as const)[DIMFRAC] ?? 'inline',
  };
}

function angleSettings({ DIMAUNIT, DIMADEC, DIMDEC, DIMAZIN }: DimVariables): Settings['angle'] {
  const decimals = digits(DIMADEC < 0 ? DIMDEC : DIMADEC);
  const zeros = { leadingZero: !(DIMAZIN & 1), trailingZeros: !(DIMAZIN & 2) };
  // In degrees, minutes and seconds, the first four "decimals" are the digits of the minutes and seconds.
  if (DIMAUNIT === 1 && decimals > 0) {
    return {
      notation: 'dms',
      smallestPart: decimals > 2 ? 'seconds' : 'minutes',
      decimals: digits(decimals - 4),
      ...zeros,
    };
  }
  return { notation: DIMAUNIT === 2 ? 'gradians' : DIMAUNIT === 3 ? 'radians' : 'degrees', decimals, ...zeros };
}

/** The main dimension variables as settings, each within its range. */
export function settingsOf(variables: DimVariables, context: SettingsContext): Settings {
  const paper = variables.sizeFactor * context.paperScale;
  const length = (size: number): number => within(size * paper, 0);
  const ink = (index: number): string =>
    inkOf(index === 0 ? context.color : index === 256 ? context.layerColor : indexedColor(Math.trunc(index))) ??
    '#000000';
  const terminator = terminatorSettings(variables, paper);
  const gap = length(Math.abs(variables.DIMGAP));
  return {
    text: {
      height: within(variables.textHeight * context.paperScale, 0.1),
      color: ink(variables.DIMCLRT),
      gap,
      breakGap: gap,
      makeWay: false,
      pulled: { orientation: 'same' },
      position: variables.DIMTAD === 0 ? 'break' : variables.DIMTAD === 4 ? 'below' : 'above',
      orientation: variables.DIMTIH ? 'horizontal' : 'parallel',
      outside: { orientation: variables.DIMTOH ? 'horizontal' : 'parallel' },
    },
    value: valueSettings(variables, context.unit),
    angle: angleSettings(variables),
    tolerance: { display: variables.DIMLIM ? 'limits' : 'deviations', size: within(variables.DIMTFAC, 0.2, 2) },
    terminator,
    dimensionLine: {
      show: !(variables.DIMSD1 && variables.DIMSD2),
      color: ink(variables.DIMCLRD),
      overrun: terminator?.type === 'tick' || terminator?.type === 'slash' ? length(variables.DIMDLE) : 0,
      showBetween: variables.DIMTOFL !== 0,
    },
    extensionLine: {
      showFirst: !variables.DIMSE1,
      showSecond: !variables.DIMSE2,
      color: ink(variables.DIMCLRE),
      gap: length(variables.DIMEXO),
      overrun: length(variables.DIMEXE),
    },
    ...(context.hidesPrefix && { prefix: { radius: '', diameter: '' } }),
  };
}
