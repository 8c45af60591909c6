import { cross, distance, heading, magnitude, minus, moved, plus, times, type Point } from '../../geometry/point.js';
import { boxOf } from './curves.js';
import { Unusable } from './record.js';

export interface Spline {
  readonly degree: number;
  readonly controls: readonly Point[];
  readonly knots: readonly number[];
  /** Empty where they are all 1. */
  readonly weights: readonly number[];
}

const HIGHEST_DEGREE = 25;
/** How far a chord may stray, as a share of the size of the curve. */
const TOLERANCE = 2e-4;
const MOST_HALVINGS = 6;

/** De Boor's algorithm, on the span that starts at knot `span`. */
function pointOn({ degree, controls, knots, weights }: Spline, span: number, t: number): Point {
  const row: number[] = [];
  for (let index = span - degree; index <= span; index += 1) {
    const weight = weights[index] ?? 1;
    row.push((controls[index]?.[0] ?? 0) * weight, (controls[index]?.[1] ?? 0) * weight, weight);
  }
  for (let level = 1; level <= degree; level += 1) {
    for (let j = degree; j >= level; j -= 1) {
      const low = knots[span - degree + j] ?? 0;
      const share = (t - low) / ((knots[span + j + 1 - level] ?? 0) - low);
      for (let at = 3 * j; at < 3 * j + 3; at += 1) row[at] = (1 - share) * (row[at - 3] ?? 0) + share * (row[at] ?? 0);
    }
  }
  const [x = 0, y = 0, weight = 1] = row.slice(-3);
  return [x / weight, y / weight];
}

export function splinePoints(spline: Spline): Point[] {
  const { degree, controls, knots, weights } = spline;
  const isSound =
    Number.isInteger(degree) &&
    degree >= 1 &&
    degree <= HIGHEST_DEGREE &&
    controls.length > degree &&
    knots.length === controls.length + degree + 1 &&
    knots.every((knot, index) => knot >= (knots[index - 1] ?? knot)) &&
    weights.every((weight) => weight > 0);
  if (!isSound) throw new Unusable('the degree, knots and control points of a spline do not agree');
  const { left, right, bottom, top } = boxOf(controls);
  const tolerance = TOLERANCE * Math.hypot(right - left, top - bottom);
  const points: Point[] = [];

  const extend = (span: number, start: number, end: number, to: Point, halvings: number): void => {
    const from = points.at(-1) ?? to;
    const half = (start + end) / 2;
    const middle = pointOn(spline, span, half);
    if (halvings < MOST_HALVINGS && Math.abs(cross(heading(from, to), minus(middle, from))) > tolerance) {
      extend(span, start, half, middle, halvings + 1);
      extend(span, half, end, to, halvings + 1);
    } else points.push(to);
  };

  for (let span = degree; span < controls.length; span += 1) {
    const [start = 0, end = 0] = [knots[span], knots[span + 1]];
    if (end === start) continue;
    if (points.length === 0) points.push(pointOn(spline, span, start));
    // An S-bend has its middle on its chord, so a span starts as several pieces.
    const step = (end - start) / degree;
    for (let piece = 1; piece <= degree; piece += 1) {
      const t = piece === degree ? end : start + piece * step;
      extend(span, t - step, t, pointOn(spline, span, t), 0);
    }
  }
  return points;
}

/** The slope at each point of a cubic spline over chord length. An end without a tangent has no curvature. */
function slopes(points: readonly Point[], startTangent?: Point, endTangent?: Point): Point[] {
  const rows: { upper: number; value: Point }[] = [];
  points.forEach((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    const tangent = before ? (after ? undefined : endTangent) : startTangent;
    if (tangent && magnitude(tangent) > 0) {
      rows.push({ upper: 0, value: times(tangent, 1 / magnitude(tangent)) });
      return;
    }
    const lower = before ? 1 / distance(before, point) : 0;
    const upper = after ? 1 / distance(point, after) : 0;
    const pull = plus(
      times(minus(point, before ?? point), 3 * lower ** 2),
      times(minus(after ?? point, point), 3 * upper ** 2),
    );
    const previous = rows.at(-1) ?? { upper: 0, value: [0, 0] };
    const pivot = 2 * (lower + upper) - lower * previous.upper;
    rows.push({ upper: upper / pivot, value: times(moved(pull, previous.value, -lower), 1 / pivot) });
  });
  let next: Point = [0, 0];
  return rows
    .toReversed()
    .map(({ upper, value }) => (next = moved(value, next, -upper)))
    .toReversed();
}

/** Points along the smooth curve through `fitPoints`. */
export function fittedPoints(fitPoints: readonly Point[], startTangent?: Point, endTangent?: Point): Point[] {
  const points = fitPoints.filter(
    (point, index) => index === 0 || distance(point, fitPoints[index - 1] ?? point) > 1e-12,
  );
  if (points.length < 2) return points;
  const slope = slopes(points, startTangent, endTangent);
  const controls = points.slice(0, 1);
  const knots = [0, 0, 0, 0];
  points.slice(1).forEach((to, index) => {
    const from = points[index] ?? to;
    const third = distance(from, to) / 3;
    controls.push(moved(from, slope[index] ?? [0, 0], third), moved(to, slope[index + 1] ?? [0, 0], -third), to);
    knots.push(index + 1, index + 1, index + 1);
  });
  return splinePoints({ degree: 3, controls, knots: [...knots, points.length - 1], weights: [] });
}
