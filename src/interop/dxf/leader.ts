import type { PolylineShape } from '../../generated/drawing.js';
import { distance, heading, magnitude, placed, type Point } from '../../geometry/point.js';
import { arcPoints } from './curves.js';
import type { DimVariables } from './dim-variables.js';
import { polylineThrough } from './outlines.js';
import type { DxfRecord } from './record.js';
import { fittedPoints } from './spline.js';
import { project, projectDirection, WORLD, type Transform } from './transform.js';

function arrowhead(tip: Point, next: Point, size: number, blockName: string): Point[] {
  if (/none/i.test(blockName) || size <= 0) return [];
  if (/dot/i.test(blockName)) return arcPoints(tip, /small/i.test(blockName) ? size / 8 : size / 2, 0, 360);
  const back = heading(tip, next);
  return distance(tip, next) < size ? [] : [tip, placed(tip, back, size, size / 6), placed(tip, back, size, -size / 6)];
}

/** The line of a LEADER and its arrowhead. Its text is an entity of its own. */
export function readLeader(record: DxfRecord, transform: Transform, variables: DimVariables): PolylineShape[] {
  const corners = record.vectors(10).map((corner) => project(transform, corner));
  const [tip] = corners;
  const next = tip && corners.find((corner) => distance(corner, tip) > 0);
  const line = polylineThrough(record.number(72, 0) === 1 ? fittedPoints(corners) : corners, WORLD);
  if (!line || !tip || !next) return [];
  const size = variables.DIMASZ * variables.sizeFactor * magnitude(projectDirection(transform, [1, 0]));
  const head = polylineThrough(
    record.number(71, 1) ? arrowhead(tip, next, size, variables.DIMLDRBLK) : [],
    WORLD,
    true,
  );
  return head ? [line, { ...head, filled: true }] : [line];
}
