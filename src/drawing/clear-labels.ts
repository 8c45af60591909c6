import Flatbush from 'flatbush';
import { Bounds } from '../geometry/bounds.js';
import { type Box, outside, reach } from '../geometry/box.js';
import { X_AXIS, Y_AXIS } from '../geometry/point.js';
import type { Primitive } from '../layout/layout.js';

/** The primitives of one item, which `clearLabels` may replace, and the room that its label asks for. */
export interface Clearable {
  readonly primitives: Primitive[];
  readonly clearing?: Box;
}

/** Interrupts thin lines where they run through the label of another item. Shapes are passed only if they are thin. */
export function clearLabels(items: readonly Clearable[]): void {
  const labelled = items.filter(({ clearing }) => clearing !== undefined);
  if (labelled.length === 0 || items.length < 2) return;
  const index = new Flatbush(labelled.length);
  for (const item of labelled) {
    const box = item.clearing as Box;
    const x = reach(box, X_AXIS);
    const y = reach(box, Y_AXIS);
    index.add(box.center[0] - x, box.center[1] - y, box.center[0] + x, box.center[1] + y);
  }
  index.finish();

  for (const item of items) {
    const { primitives } = item;
    const bounds = new Bounds();
    for (const primitive of primitives)
      if (isThinLine(primitive)) for (const piece of primitive.pieces) bounds.addPiece(piece, 0);
    if (bounds.left > bounds.right) continue;
    for (const found of index.search(bounds.left, bounds.bottom, bounds.right, bounds.top)) {
      const other = labelled[found] as Clearable;
      if (other === item) continue;
      primitives.forEach((primitive, i) => {
        if (!isThinLine(primitive)) return;
        const pieces = outside(primitive.pieces, other.clearing as Box);
        if (pieces !== primitive.pieces) primitives[i] = { ...primitive, pieces };
      });
    }
  }
}

function isThinLine(primitive: Primitive): primitive is Primitive & { kind: 'path' } {
  const { role } = primitive;
  return primitive.kind === 'path' && (role === 'extension-line' || role === 'dimension-line' || role === 'shape');
}
