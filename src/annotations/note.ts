import type { NoteAnnotation } from '../generated/drawing.js';
import { dot, placed, polar, readable } from '../geometry/point.js';
import { paragraph } from '../label/text.js';
import type { Sketch } from '../layout/sketch.js';
import { drawLeader, hangNote, noteFace, setBlock } from './leader.js';

export function note({ text, at, to, via = [], onFace, rotation = 0 }: NoteAnnotation, sketch: Sketch): string {
  const { style, kit } = sketch;
  const direction = style.leader.upright ? readable(polar(rotation)) : polar(rotation);
  const block = paragraph(noteFace(kit), style, text, 'left');
  // A note that is turned over to be upright keeps the place that it would have had.
  const turned = dot(direction, polar(rotation)) < 0;
  if (!to)
    setBlock(
      sketch,
      block,
      turned ? placed(sketch.onPaper(at), direction, -block.width, -block.top - block.bottom) : sketch.onPaper(at),
      direction,
    );
  else {
    const points = [to, ...via, at].map((point) => sketch.onPaper(point));
    hangNote(
      sketch,
      block,
      sketch.onPaper(at),
      drawLeader(sketch, points, onFace ? 'filled-circle' : undefined),
      direction,
    );
  }
  return block.text;
}
