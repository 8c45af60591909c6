import type { LineShape, PolylineShape } from '../../generated/drawing.js';
import { cross, dot, minus, moved, polar, type Point } from '../../geometry/point.js';
import { boxOf } from './curves.js';
import { boundaryLoops, Cursor } from './hatch-boundary.js';
import { polylineThrough } from './outlines.js';
import type { DxfRecord } from './record.js';
import { objectPlane, project, type Transform } from './transform.js';

export const MOST_LINES_PER_HATCH = 20_000;
export const MOST_HATCH_LINES = 200_000;
/** Finding what lies in what can take a step for each loop and each point of the others. */
const MOST_NESTING_STEPS = 5e7;

type Loop = readonly Point[];

/** Parallel lines: one through `base`, and each further one `offset` on from the last. */
interface Family {
  readonly direction: Point;
  readonly base: Point;
  readonly offset: Point;
  /** Negative for a gap, and 0 for a dot. */
  readonly dashes: readonly number[];
}

const following = (loop: Loop, index: number): Point => loop[(index + 1) % loop.length] ?? [0, 0];

function encloses(loop: Loop, point: Point): boolean {
  return loop.reduce((isInside, from, index) => {
    const to = following(loop, index);
    if (from[1] > point[1] === to[1] > point[1]) return isInside;
    return isInside !== point[0] < from[0] + ((point[1] - from[1]) / (to[1] - from[1])) * (to[0] - from[0]);
  }, false);
}

/** For each loop, how many others lie round it. */
function depthsOf(loops: readonly Loop[]): number[] {
  const steps = loops.length * loops.reduce((points, loop) => points + loop.length, 0);
  // The outer loop normally comes first.
  if (steps > MOST_NESTING_STEPS) return loops.map((_, index) => Math.min(index, 1));
  const boxed = loops.map((loop) => ({ loop, ...boxOf(loop) }));
  return boxed.map((inner) => {
    // Loops may touch, so one point does not decide.
    const samples = [0, 1, 2].map((third) => following(inner.loop, Math.floor((third * inner.loop.length) / 3)));
    return boxed.filter(
      (outer) =>
        outer !== inner &&
        outer.left <= inner.left &&
        outer.right >= inner.right &&
        outer.bottom <= inner.bottom &&
        outer.top >= inner.top &&
        samples.filter((sample) => encloses(outer.loop, sample)).length > 1,
    ).length;
  });
}

function isAnticlockwise(loop: Loop): boolean {
  const start = following(loop, 0);
  return (
    loop.reduce((area, from, index) => area + cross(minus(from, start), minus(following(loop, index), start)), 0) > 0
  );
}

/** One ring for all loops, joined by cuts of no width. Islands run backwards, so both fill rules leave them open. */
function joined(loops: readonly { loop: Loop; depth: number }[]): Point[] {
  const rings = loops.map(({ loop, depth }) =>
    isAnticlockwise(loop) === (depth % 2 === 0) ? loop : loop.toReversed(),
  );
  const start = rings[0]?.slice(0, 1) ?? [];
  return rings.length === 1 ? rings.flat() : rings.flatMap((ring) => [...ring, ...ring.slice(0, 1), ...start]);
}

function familiesOf(record: DxfRecord): Family[] {
  if (!record.has(78)) return [];
  const cursor = new Cursor(record, record.find(78) + 1);
  return cursor.each(53, () => {
    const direction = polar(cursor.number(53));
    const base: Point = [cursor.number(43), cursor.number(44)];
    const offset: Point = [cursor.number(45), cursor.number(46)];
    cursor.skip(79);
    return { direction, base, offset, dashes: cursor.each(49, () => cursor.number(49)) };
  });
}

/** The parts of the pattern inside the loops, or nothing if there are more than `most`. */
function patternLines(families: readonly Family[], loops: readonly Loop[], most: number): [Point, Point][] | undefined {
  const lines: [Point, Point][] = [];
  // Crossings and gaps draw nothing, but a pattern could have any number of them.
  let steps = 8 * most;
  for (const { direction, base, offset, dashes } of families) {
    const spacing = cross(direction, offset);
    const period = dashes.reduce((sum, dash) => sum + Math.abs(dash), 0);
    const crossings = new Map<number, number[]>();
    for (const loop of loops) {
      for (const [index, corner] of loop.entries()) {
        const [from, to] = [minus(corner, base), minus(following(loop, index), base)];
        const [first, last] = [cross(direction, from) / spacing, cross(direction, to) / spacing];
        const lowest = Math.ceil(Math.min(first, last));
        const count = Math.ceil(Math.max(first, last)) - lowest;
        steps -= count + 0.01;
        if (!(steps >= 0)) return undefined;
        for (let step = 0; step < count; step += 1) {
          const row = lowest + step;
          const along = dot(direction, moved(from, minus(to, from), (row - first) / (last - first)));
          if (!crossings.has(row)) crossings.set(row, []);
          crossings.get(row)?.push(along - row * dot(direction, offset));
        }
      }
    }
    for (const [row, stops] of crossings) {
      const origin = moved(base, offset, row);
      const draw = (start: number, end: number): void => {
        if (end > start) lines.push([moved(origin, direction, start), moved(origin, direction, end)]);
      };
      stops.sort((a, b) => a - b);
      for (let index = 0; index + 1 < stops.length; index += 2) {
        const [start = 0, end = 0] = [stops[index], stops[index + 1]];
        if (period === 0) draw(start, end);
        for (let at = Math.floor(start / period) * period; period > 0 && at < end;) {
          if ((steps -= dashes.length) < 0) return undefined;
          for (const dash of dashes) {
            if (dash >= 0) draw(Math.max(at, start), Math.min(at + (dash || period / 1000), end));
            at += Math.abs(dash);
          }
        }
      }
      if (lines.length > most) return undefined;
    }
  }
  return lines;
}

export interface Hatching {
  readonly shapes: readonly (LineShape | PolylineShape)[];
  /** The pattern was too dense, and the shapes are its boundary. */
  readonly isCapped: boolean;
}

/** With `outlinesFill`, a solid fill is drawn as its boundary. */
export function readHatch(record: DxfRecord, transform: Transform, linesLeft: number, outlinesFill: boolean): Hatching {
  const plane = objectPlane(transform, record, record.number(30, 0));
  const all = boundaryLoops(record);
  const depths = depthsOf(all);
  // The styles are: alternate, the outermost band only, and ignore islands.
  const deepest = [Infinity, 1, 0][record.number(75, 0)] ?? Infinity;
  const kept = all.map((loop, index) => ({ loop, depth: depths[index] ?? 0 })).filter(({ depth }) => depth <= deepest);
  const loops = kept.map(({ loop }) => loop);
  const boundary = (): PolylineShape[] => loops.flatMap((loop) => polylineThrough(loop, plane, true) ?? []);

  if (record.number(70, 0) & 1) {
    if (outlinesFill) return { shapes: boundary(), isCapped: false };
    const fill = polylineThrough(joined(kept), plane, true);
    return { shapes: fill ? [{ ...fill, filled: true }] : [], isCapped: false };
  }
  const lines = patternLines(familiesOf(record), loops, Math.min(linesLeft, MOST_LINES_PER_HATCH));
  if (!lines) return { shapes: boundary(), isCapped: true };
  const shapes = lines.map(([from, to]): LineShape => ({
    type: 'line',
    from: project(plane, from),
    to: project(plane, to),
  }));
  return { shapes, isCapped: false };
}
