import type { Item } from '../auto/neighbours.js';
import { drawDimension } from '../dimensions/draw.js';
import type { Dimension } from '../generated/drawing.js';
import { type Arc, isSegment, type Segment } from '../geometry/piece.js';
import type { Deviations } from '../label/band.js';
import type { Label } from '../label/compose.js';
import { denoised } from '../label/round.js';
import { plainText } from '../label/text.js';
import type { Kit } from '../layout/kit.js';
import type { DimensionLayout, LabelBox } from '../layout/layout.js';
import type { Leeway } from '../layout/leeway.js';
import type { Drawn } from '../layout/sketch.js';

const NO_ARCS: readonly Arc[] = Object.freeze([]);
const saidAlready = (): void => {};

/** One value of a dimension on the sheet, until its neighbours have settled. It keeps little, since there are many. */
export class PlacedValue implements Item {
  private readonly value: number;
  private readonly text: string;
  private readonly deviations?: Deviations;

  constructor(
    private readonly id: string,
    private readonly dimension: Dimension,
    private readonly kit: Kit,
    { value, block, deviations }: Label,
    public drawn: Drawn,
  ) {
    this.value = denoised(value);
    this.text = plainText(block.text);
    this.deviations = deviations && { upper: denoised(deviations.upper), lower: denoised(deviations.lower) };
  }

  redraw(leeway: Leeway): Drawn | undefined {
    return drawDimension(this.dimension, { ...this.kit, leeway }, saidAlready)[0]?.sketch.finish();
  }

  entry(): DimensionLayout {
    const { id, value, text, deviations } = this;
    const { type, layer } = this.dimension;
    const { primitives, terminators, label } = this.drawn;
    const lines: Segment[] = [];
    let arcs = NO_ARCS;
    for (const primitive of primitives) {
      if (primitive.kind !== 'path' || (primitive.role !== 'dimension-line' && primitive.role !== 'extension-line'))
        continue;
      for (const piece of primitive.pieces) {
        if (isSegment(piece)) lines.push(piece);
        else arcs = [...arcs, piece];
      }
    }
    return {
      id,
      type,
      layer,
      value,
      text,
      deviations,
      label: label as LabelBox,
      lines: lines.slice(),
      arcs,
      terminators,
      primitives,
    };
  }
}
