import type { Style } from '../generated/style.js';
import { circle, type Piece, polyline } from '../geometry/piece.js';
import { type Point, RADIANS } from '../geometry/point.js';
import type { Sketch } from './sketch.js';

type Settings = Style['terminator'];
export type TerminatorType = Settings['type'];

interface Sizes {
  readonly size: number;
  readonly angle?: number;
  readonly width?: number;
}

/** An outline with its tip at the origin, pointing along X. */
type Outline = (size: number, angle: number) => Piece[];

const arrow =
  (closed: boolean): Outline =>
  (size, angle) => {
    const wing = size * Math.tan((angle / 2) * RADIANS);
    return polyline(
      [
        [-size, wing],
        [0, 0],
        [-size, -wing],
      ],
      closed,
    );
  };
const ring: Outline = (size) => [circle([0, 0], size / 2)];
const triangle: Outline = (size) =>
  polyline(
    [
      [0, size / 2],
      [-0.866 * size, 0],
      [0, -size / 2],
    ],
    true,
  );
const diagonal = (size: number, slope: number): Piece => {
  const half = size / (2 * Math.SQRT2);
  return [-half, -half * slope, half, half * slope];
};
const stroke: Outline = (size) => [diagonal(size, 1)];
const cross: Outline = (size) => [diagonal(size, 1), diagonal(size, -1)];
const plus: Outline = (size) => [
  [-size / 2, 0, size / 2, 0],
  [0, -size / 2, 0, size / 2],
];

interface Form {
  readonly sizes: (settings: Settings) => Sizes;
  readonly outline: Outline;
  /** Solid, blank so that it hides the lines under it, or just its outline. */
  readonly paint: 'solid' | 'blank' | 'clear';
  /** It lies on one side of its tip, so it needs room there and can be turned round. */
  readonly pointed: boolean;
}

const form = (sizes: Form['sizes'], outline: Outline, paint: Form['paint'], pointed = false): Form => ({
  sizes,
  outline,
  paint,
  pointed,
});

const FORMS: Record<TerminatorType, Form | undefined> = {
  'filled-arrow': form((all) => all.filledArrow, arrow(true), 'solid', true),
  'open-arrow': form((all) => all.openArrow, arrow(false), 'clear', true),
  'outlined-arrow': form((all) => all.outlinedArrow, arrow(true), 'blank', true),
  'transparent-arrow': form((all) => all.transparentArrow, arrow(true), 'clear', true),
  slash: form((all) => all.slash, stroke, 'clear'),
  tick: form((all) => all.tick, stroke, 'clear'),
  'filled-circle': form((all) => all.filledCircle, ring, 'solid'),
  'outlined-circle': form((all) => all.outlinedCircle, ring, 'blank'),
  'transparent-circle': form((all) => all.transparentCircle, ring, 'clear'),
  'crossed-circle': form(
    (all) => all.crossedCircle,
    (size) => [...ring(size, 0), ...cross(size, 0)],
    'blank',
  ),
  'filled-triangle': form((all) => all.filledTriangle, triangle, 'solid', true),
  'outlined-triangle': form((all) => all.outlinedTriangle, triangle, 'blank', true),
  plus: form((all) => all.plus, plus, 'clear'),
  cross: form((all) => all.cross, cross, 'clear'),
  none: undefined,
};

/** How much of the line a terminator takes up behind its tip. */
export function roomFor(style: Style, type: TerminatorType): number {
  const shape = FORMS[type];
  return shape?.pointed ? shape.sizes(style.terminator).size : 0;
}

/** How far a tick or a dot reaches past its extension line. */
export function overhangOf(style: Style, type: TerminatorType): number {
  const shape = FORMS[type];
  return shape && !shape.pointed ? shape.sizes(style.terminator).size / 2 : 0;
}

export const curvedTerminator = ({ curved, type }: Settings): TerminatorType => (curved === 'same' ? type : curved);

/** The terminator at the `first` or `second` end of a straight dimension line, or of one on a curve. */
export function terminatorAt({ terminator }: Style, end: 'first' | 'second', curved: boolean): TerminatorType {
  const own = terminator[end];
  if (own !== 'same') return own;
  return curved ? curvedTerminator(terminator) : terminator.type;
}

// Nearly every terminator of a drawing is the same, so its outline is made once for each set of sizes.
const OUTLINES = new WeakMap<Sizes, Piece[]>();

export function drawTerminator(sketch: Sketch, type: TerminatorType, tip: Point, direction: Point, scale = 1): void {
  const shape = FORMS[type];
  if (!shape) return;
  const sizes = shape.sizes(sketch.style.terminator);
  const { size, angle = 0, width } = sizes;
  let outline = scale === 1 ? OUTLINES.get(sizes) : shape.outline(size * scale, angle);
  if (!outline) OUTLINES.set(sizes, (outline = shape.outline(size, angle)));
  const pen = width === undefined ? sketch.kit.dimensionPen : sketch.pen(width);
  const fill =
    shape.paint === 'solid' ? pen.color : shape.paint === 'blank' ? sketch.style.sheet.background : undefined;
  sketch.figure('terminator', outline, tip, direction, shape.paint === 'solid' ? undefined : pen, fill);
  sketch.noteTerminator(type, tip, direction, size * scale);
}
