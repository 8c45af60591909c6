import type { Style } from '../generated/style.js';
import {
  clamp,
  distance,
  dot,
  EPSILON,
  heading,
  leftOf,
  moved,
  type Point,
  reversed,
  times,
} from '../geometry/point.js';
import type { Track } from '../geometry/track.js';
import type { Label } from '../label/compose.js';
import { CROWDED_SPAN, NO_LEEWAY, PLACED_SPAN, ROOMY_SPAN } from '../layout/leeway.js';
import { mannerOf, type Pose, poseOn } from '../layout/pose.js';
import type { Sketch } from '../layout/sketch.js';
import { drawTerminator, overhangOf, roomFor, type TerminatorType } from '../layout/terminator.js';
import { pullLabel, referLabel } from './pulled.js';

/** A dimension line between two terminators, straight or curved. */
export interface Span {
  readonly track: Track;
  readonly start: TerminatorType;
  readonly end: TerminatorType;
  /** 1 if the part lies to the right of the track, -1 if to its left. */
  readonly away: number;
  /** A label with no room goes out at the end nearer to this point. */
  readonly hint: Point;
  readonly labelAt?: Point;
  readonly labelMayMove?: boolean;
}

export interface Room {
  readonly pose: Pose;
  /** The label fits between the extension lines. */
  readonly label: boolean;
  /** It fits between the terminators too. */
  readonly both: boolean;
  /** The terminators fit by themselves. */
  readonly terminators: boolean;
}

/** How far a label on the inner side of a curve must stand off, so that its corners clear the line. */
function sagitta(track: Track, along: number, pose: Pose): number {
  const bend = track.curvature(along) * dot(leftOf(track.direction(along)), pose.up) * Math.sign(pose.offset);
  if (pose.breaks || bend <= 0) return 0;
  return 1 / bend - Math.sqrt(Math.max(0, 1 / (bend * bend) - pose.along * pose.along));
}

export function roomIn(style: Style, { track, start, end }: Pick<Span, 'track' | 'start' | 'end'>, label: Label): Room {
  const middle = track.length / 2;
  const pose = poseOn(style, label, track.direction(middle), style.text);
  const arrows = roomFor(style, start) + roomFor(style, end);
  // Between the legs of an angle, room shrinks towards the vertex.
  const inward = track.curvature(middle) * dot(leftOf(track.direction(middle)), pose.up);
  const narrowing = inward === 0 ? 1 : Math.min(1, 1 - inward * pose.offset - Math.abs(inward) * pose.across);
  const overhang = Math.max(overhangOf(style, start), overhangOf(style, end));
  const clearance =
    (pose.breaks ? Math.min(pose.margin, style.text.gap) : 0.6 * style.text.gap) + (pose.breaks ? 1 : 0.6) * overhang;
  const fits = 2 * (pose.along + clearance) <= track.length * narrowing + EPSILON;
  return {
    pose,
    label: fits || label.block.width === 0,
    both: fits && 2 * pose.takes + arrows * (pose.breaks ? 1.15 : 1) <= track.length + EPSILON,
    terminators: arrows * 1.25 <= track.length + EPSILON,
  };
}

export function flips({ terminator }: Style, length: number, fitsInside: boolean): boolean {
  const automatic = !fitsInside || length < terminator.reversalLimit;
  if (terminator.direction === 'auto') return automatic;
  return terminator.direction === 'opposite' ? !automatic : terminator.direction === 'outside';
}

/** Draws the terminator at one end, and returns how far the line must run on past that end. */
export function drawEnd(sketch: Sketch, track: Track, atEnd: boolean, type: TerminatorType, flipped: boolean): number {
  const { style } = sketch;
  const room = roomFor(style, type);
  const along = atEnd ? track.length : 0;
  const tip = track.point(along);
  const outside = flipped && room > 0;
  const forward = atEnd !== outside;
  const tangent = forward ? track.direction(along) : reversed(track.direction(along));
  // On a curve an arrow follows the chord, so that the line leaves it through the middle of its base.
  const curved = room > 0 && track.curvature(along) !== 0 && room * Math.abs(track.curvature(along)) < 2;
  drawTerminator(
    sketch,
    type,
    tip,
    curved ? heading(track.point(along + (forward ? -room : room)), tip, tangent) : tangent,
  );
  return outside ? room + style.dimensionLine.flippedOverrun : style.dimensionLine.overrun;
}

export function setLabel(sketch: Sketch, track: Track, along: number, label: Label, pose: Pose): void {
  const offset = pose.offset + Math.sign(pose.offset) * sagitta(track, along, pose);
  sketch.label(label.block, moved(track.point(along), pose.up, offset), pose.direction, pose.margin);
}

/** Sets the label beyond one end, at least `wanted` from it, and returns how far the line must run to carry it. */
export function setLabelOutside(
  sketch: Sketch,
  track: Track,
  atEnd: boolean,
  label: Label,
  arrow: number,
  wanted = 0,
): number {
  const { style } = sketch;
  const manner = mannerOf(style, 'outside');
  const at = (beyond: number): number => (atEnd ? track.length + beyond : -beyond);
  let beyond = 0;
  let pose = poseOn(style, label, track.direction(at(0)), manner);
  // The label turns as it slides along a curve, which changes the room that it needs.
  for (let pass = track.curvature(at(0)) === 0 ? 1 : 3; pass > 0; pass -= 1) {
    const tail = pose.breaks
      ? arrow + Math.max(style.dimensionLine.flippedOverrun, style.text.gap)
      : arrow + style.text.gap;
    beyond = Math.max(
      wanted,
      tail + pose.takes,
      pose.along + style.text.gap + overhangOf(style, style.terminator.type),
    );
    if (track.curvature(at(0)) !== 0) pose = poseOn(style, label, track.direction(at(beyond)), manner);
  }
  setLabel(sketch, track, at(beyond), label, pose);
  return pose.breaks ? beyond : beyond + pose.along;
}

/** The dimension line, from `before` its start to `after` its end. */
export function drawRun(sketch: Sketch, track: Track, before: number, after: number, between: boolean): void {
  if (between && sketch.style.dimensionLine.show) {
    if (track.length + before + after > EPSILON) sketch.dimensionLine(track.between(-before, track.length + after));
    return;
  }
  if (before > 0) sketch.leader(track.between(-before, 0));
  if (after > 0) sketch.leader(track.between(track.length, track.length + after));
}

/** Whether a wanted label centre is too far from the line to be meant as on it. */
function isPulled(style: Style, track: Track, label: Label, labelAt: Point): boolean {
  const along = track.nearest(labelAt);
  const { across } = poseOn(style, label, track.direction(along), style.text);
  return (
    distance(labelAt, track.point(along)) > Math.max(across, label.block.width / 2) + style.text.gap + style.text.height
  );
}

/** Where along the track a label inside the span stands: as near to `wanted` as the ends allow. */
function insideAt(style: Style, { track, start, end }: Span, pose: Pose, flipped: boolean, wanted: number): number {
  const keep = (type: TerminatorType): number =>
    Math.min(
      track.length / 2,
      Math.max(pose.along + style.text.gap, flipped ? 0 : 1.15 * roomFor(style, type) + pose.takes),
    );
  return clamp(wanted, keep(start), track.length - keep(end));
}

function jointAt(sketch: Sketch, tip: Point, joint: 'shared' | 'crowded'): TerminatorType {
  sketch.noteJoint(tip, joint);
  return joint === 'crowded' ? sketch.style.terminator.crowded : 'none';
}

/** Draws line, terminators and label. When room is short the terminators go outside first, and then the label. */
export function drawSpan(sketch: Sketch, span: Span, label: Label, alwaysBetween = false): void {
  const { style } = sketch;
  const { track, labelAt } = span;
  const { length } = track;
  const leeway = sketch.kit.leeway ?? NO_LEEWAY;
  const room = roomIn(style, span, label);
  const pulled = labelAt !== undefined && !leeway.outside && !leeway.lift && isPulled(style, track, label, labelAt);
  const offLine = pulled || style.text.placement === 'referenced' || leeway.lift !== undefined;
  const wanted = labelAt && !offLine ? track.nearest(labelAt) : length / 2;
  const wantedInside = wanted >= 0 && wanted <= length;
  const inside = !offLine && room.label && wantedInside && !leeway.outside;
  const fits =
    inside && label.block.width > 0 ? room.both : room.terminators && (offLine || !wantedInside || room.label);
  const flipped = flips(style, length, fits) && roomFor(style, span.start) + roomFor(style, span.end) > 0;
  const start = flipped && leeway.start ? jointAt(sketch, track.point(0), leeway.start) : span.start;
  const end = flipped && leeway.end ? jointAt(sketch, track.point(length), leeway.end) : span.end;
  const bare = style.dimensionLine.extent === 'none';
  let before = bare ? 0 : drawEnd(sketch, track, false, start, flipped);
  let after = bare ? 0 : drawEnd(sketch, track, true, end, flipped);

  if (pulled) pullLabel(sketch, track, label, labelAt);
  else if (offLine)
    referLabel(
      sketch,
      track.point(wanted),
      track.direction(wanted),
      times(leftOf(track.direction(wanted)), span.away * (leeway.lift ?? 1)),
      label,
    );
  else if (inside) {
    const centred = !labelAt && !leeway.slide;
    const along = centred
      ? wanted
      : insideAt(style, span, room.pose, flipped, wanted + (leeway.slide ?? 0) * style.text.height);
    setLabel(
      sketch,
      track,
      along,
      label,
      centred ? room.pose : poseOn(style, label, track.direction(along), style.text),
    );
  } else {
    const atEnd = leeway.outside
      ? leeway.outside === 'end'
      : (labelAt ? wanted : track.nearest(span.hint)) > length / 2 - 1e-6;
    const run = setLabelOutside(
      sketch,
      track,
      atEnd,
      label,
      flipped ? roomFor(style, atEnd ? end : start) : 0,
      leeway.slide ? leeway.slide * style.text.height : atEnd ? wanted - length : -wanted,
    );
    if (atEnd) after = Math.max(after, run);
    else before = Math.max(before, run);
  }
  if (!bare)
    drawRun(sketch, track, before, after, alwaysBetween || offLine || !flipped || style.dimensionLine.showBetween);

  // A label that the author has placed, and that has room there, stays.
  const placed = !span.labelMayMove && (pulled || (labelAt !== undefined && (room.label || !wantedInside)));
  sketch.flipped = flipped;
  sketch.displaced = !inside && !placed;
  sketch.leeways = placed ? (flipped ? PLACED_SPAN : undefined) : inside && !flipped ? ROOMY_SPAN : CROWDED_SPAN;
}
