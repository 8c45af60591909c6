import type { ChamferDimension } from '../generated/drawing.js';
import { segment } from '../geometry/piece.js';
import { cross, distance, dot, heading, leftOf, midpoint, minus, moved, RADIANS, reversed } from '../geometry/point.js';
import { type Block, boxed, gap, raised, row, run } from '../label/block.js';
import { composeLabel, type Label, lengthFactor } from '../label/compose.js';
import { numeralBlock, oneLine } from '../label/text.js';
import { Fault, type Warn } from '../layout/fault.js';
import type { Kit } from '../layout/kit.js';
import { mannerOf } from '../layout/pose.js';
import { hang } from '../layout/shelf.js';
import { Sketch } from '../layout/sketch.js';
import { drawTerminator, roomFor, terminatorAt } from '../layout/terminator.js';
import { axisOf } from './axis.js';
import { drawLength } from './linear.js';
import type { Measured } from './measured.js';
import { labelShelf } from './pulled.js';
import { setLabelBeyond } from './radial.js';

function chamferLabel(dimension: ChamferDimension, length: number, depth: number, kit: Kit, warn: Warn): Label {
  const { style, face } = kit;
  const { separator, separatorHeight, framing } = style.chamfer;
  const angle = Math.atan2(depth, length) / RADIANS;
  const angleText = kit.angle.plain(angle * kit.angle.ratio).text;
  // A single number says 45°, so any other angle must be written out.
  const single = style.chamfer.notation === 'c-prefix' || style.chamfer.notation === 'length';
  const notation = single && Math.abs(angle - 45) > 0.05 ? 'length-angle' : style.chamfer.notation;
  const reading = { measured: length, brokenEdge: true };
  if (notation === 'c-prefix' || notation === 'length')
    return composeLabel(kit, dimension, { ...reading, prefix: notation === 'c-prefix' ? 'C' : '' }, warn);

  const shownDepth =
    dimension.fake === undefined ? depth * lengthFactor(dimension, kit) : (dimension.fake * depth) / length;
  const other =
    notation === 'length-length'
      ? numeralBlock(face, style, kit.length.plain(shownDepth * kit.length.ratio))
      : run(face, angleText);
  const height = separatorHeight || face.height;
  const sign = raised(run(face, oneLine(separator), height), (face.height - height) / 2);
  const ownFrame = dimension.basic === true && framing === 'separate';
  const frame = (block: Block): Block => (ownFrame ? boxed(block, style.marking.basic.padding) : block);
  const pad = gap(ownFrame ? style.text.gap : 0);
  const decorate = (value: Block): Block => {
    const [first, second] = notation === 'angle-length' ? [other, value] : [value, other];
    return row(frame(first), pad, sign, pad, frame(second));
  };
  return composeLabel(kit, dimension, { ...reading, decorate, ownFrame }, warn);
}

export function chamfer(dimension: ChamferDimension, kit: Kit, warn: Warn): Measured[] {
  const { style } = kit;
  const axis = axisOf(dimension.direction ?? 'horizontal', dimension.from, dimension.to);
  const edge = minus(dimension.to, dimension.from);
  const [length, depth] = [Math.abs(dot(axis, edge)), Math.abs(cross(axis, edge))];
  if (Math.min(length, depth) <= 1e-9 * Math.max(length, depth)) {
    throw new Fault('geometry', '/to', 'is not slanted, so it is no chamfer', 'give the two ends of the slanted edge');
  }
  const label = chamferLabel(dimension, length, depth, kit, warn);
  const sketch = new Sketch(kit);
  const [from, to, at] = [sketch.onPaper(dimension.from), sketch.onPaper(dimension.to), sketch.onPaper(dimension.at)];
  if (style.chamfer.form === 'linear') {
    drawLength(sketch, { from, to, at, axis }, label);
    return [{ label, sketch }];
  }
  const tip = midpoint(from, to);
  const normal = leftOf(heading(from, to));
  const square = dot(normal, minus(at, tip)) < 0 ? reversed(normal) : normal;
  const type = terminatorAt(style, 'second', true);
  const outward = style.chamfer.form === 'along' ? square : heading(tip, at, square);
  let end = at;
  if (style.chamfer.form === 'along')
    end = moved(tip, outward, setLabelBeyond(sketch, tip, outward, label, roomFor(style, type), distance(tip, at)));
  else hang(sketch, label.block, at, labelShelf(sketch, label, axis, outward, mannerOf(style, 'pulled')));
  if (style.dimensionLine.extent !== 'none') {
    sketch.dimensionLine([segment(tip, end)]);
    drawTerminator(sketch, type, tip, reversed(outward));
  }
  return [{ label, sketch }];
}
