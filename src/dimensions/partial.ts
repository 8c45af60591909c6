import { clamp, type Point } from '../geometry/point.js';
import type { Track } from '../geometry/track.js';
import type { Label } from '../label/compose.js';
import { poseOn } from '../layout/pose.js';
import type { Sketch } from '../layout/sketch.js';
import { roomFor, type TerminatorType } from '../layout/terminator.js';
import { drawEnd, setLabel, setLabelOutside } from './span.js';

/**
 * A dimension line with a terminator at the end of its track only. For a half-dimension the track starts on the axis;
 * otherwise it starts at the feature that is not drawn.
 */
export function drawPartial(
  sketch: Sketch,
  track: Track,
  type: TerminatorType,
  label: Label,
  half: boolean,
  labelAt?: Point,
): void {
  const { style } = sketch;
  const { dimensionLine, text } = style;
  const { length } = track;
  const arrow = roomFor(style, type);
  const near = poseOn(style, label, track.direction(length), text);
  const latest = length - Math.max(near.along + text.gap, arrow + text.gap + near.takes);
  const wanted = labelAt ? track.nearest(labelAt) : half ? Math.min(latest, length / 2) : latest;
  const outside = wanted > length || (half && latest < near.along);
  const along = outside ? length : clamp(wanted, half ? near.along : -Infinity, latest);
  const bare = dimensionLine.extent === 'none';
  const flipped = outside && length < 1.5 * arrow;
  let after = bare ? 0 : drawEnd(sketch, track, true, type, flipped);
  if (outside)
    after = Math.max(after, setLabelOutside(sketch, track, true, label, flipped ? arrow : 0, wanted - length));
  else setLabel(sketch, track, along, label, poseOn(style, label, track.direction(along), text));

  const toValue = outside ? length - 2 * arrow : near.breaks ? along : along - near.along;
  const { extent, overrun } = dimensionLine.half;
  const { mode, length: least } = dimensionLine.oneSymbol;
  const halfStart = extent === 'under-value' ? toValue : extent === 'to-axis' ? 0 : -overrun;
  const from = half ? halfStart : mode === 'constant' ? length - least : Math.min(toValue, length - least);
  if (!bare && from < length + after) sketch.dimensionLine(track.between(from, length + after));
}
