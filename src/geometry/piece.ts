import {
  angleOf,
  distance,
  heading,
  leftOf,
  midpoint,
  minus,
  moved,
  normalized,
  type Point,
  polar,
  RADIANS,
} from './point.js';

export type Segment = readonly [x1: number, y1: number, x2: number, y2: number];

/** `start` and `sweep` are degrees; a negative sweep runs clockwise. */
export interface Arc {
  readonly center: Point;
  readonly radius: number;
  readonly start: number;
  readonly sweep: number;
}

export type Piece = Segment | Arc;

export const isSegment = (piece: Piece): piece is Segment => Array.isArray(piece);
export const segment = (from: Point, to: Point): Segment => [from[0], from[1], to[0], to[1]];
export const circle = (center: Point, radius: number): Arc => ({ center, radius, start: 0, sweep: 360 });
export const onArc = (arc: Arc, degrees: number): Point => moved(arc.center, polar(degrees), arc.radius);

export function startOf(piece: Piece): Point {
  return isSegment(piece) ? [piece[0], piece[1]] : onArc(piece, piece.start);
}

export function endOf(piece: Piece): Point {
  return isSegment(piece) ? [piece[2], piece[3]] : onArc(piece, piece.start + piece.sweep);
}

export function lengthOf(piece: Piece): number {
  return isSegment(piece) ? distance(startOf(piece), endOf(piece)) : Math.abs(piece.sweep) * RADIANS * piece.radius;
}

/** How far an arc must turn from its start, in its own sense, to reach an angle. */
export function turnTo(arc: Arc, degrees: number): number {
  return normalized(arc.sweep < 0 ? arc.start - degrees : degrees - arc.start);
}

export function covers(arc: Arc, degrees: number): boolean {
  return turnTo(arc, degrees) <= Math.abs(arc.sweep);
}

/** The piece between two corners of a polyline. A bulge is the tangent of a quarter of its sweep. */
export function bulged(from: Point, to: Point, bulge: number): Piece {
  const chord = distance(from, to);
  if (Math.abs(bulge) < 1e-9 || chord === 0) return segment(from, to);
  const center = moved(midpoint(from, to), leftOf(heading(from, to)), (chord * (1 - bulge * bulge)) / (4 * bulge));
  return {
    center,
    radius: distance(center, from),
    start: angleOf(minus(from, center)),
    sweep: (4 * Math.atan(bulge)) / RADIANS,
  };
}

export function polyline(points: readonly Point[], closed = false, bulges?: readonly number[]): Piece[] {
  const pieces: Piece[] = [];
  for (let i = 0; i < points.length - (closed ? 0 : 1); i += 1) {
    const from = points[i] as Point;
    const to = points[(i + 1) % points.length] as Point;
    pieces.push(bulges ? bulged(from, to, bulges[i] ?? 0) : segment(from, to));
  }
  return pieces;
}

export function rectangle(left: number, bottom: number, right: number, top: number): Piece[] {
  return polyline(
    [
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ],
    true,
  );
}

/** The piece turned to a unit `direction`, then scaled and moved to `origin`. */
export function transformed(piece: Piece, origin: Point, direction: Point, scale = 1): Piece {
  const x = origin[0];
  const y = origin[1];
  const cos = direction[0] * scale;
  const sin = direction[1] * scale;
  if (isSegment(piece)) {
    return [
      x + piece[0] * cos - piece[1] * sin,
      y + piece[0] * sin + piece[1] * cos,
      x + piece[2] * cos - piece[3] * sin,
      y + piece[2] * sin + piece[3] * cos,
    ];
  }
  const { center, radius, start, sweep } = piece;
  return {
    center: [x + center[0] * cos - center[1] * sin, y + center[0] * sin + center[1] * cos],
    radius: radius * scale,
    start: start + angleOf(direction),
    sweep,
  };
}

export function backwards(piece: Piece): Piece {
  return isSegment(piece)
    ? [piece[2], piece[3], piece[0], piece[1]]
    : { ...piece, start: piece.start + piece.sweep, sweep: -piece.sweep };
}
