import type { NoteAnnotation } from '../generated/drawing.js';
import { polar, readable } from '../geometry/point.js';
import { paragraph } from '../label/text.js';
import type { Sketch } from '../layout/sketch.js';
import { drawLeader, hangNote, noteFace, setBlock } from './leader.js';

export function note({ text, at, to, via = [], onFace, rotation = 0 }: NoteAnnotation, sketch: Sketch): string {
  const { style, kit } = sketch;
  const direction = style.leader.upright ? readable(polar(rotation)) : polar(rotation);
  const block = paragraph(noteFace(kit), style, text, 'left');
  if (!to) setBlock(sketch, block, sketch.onPaper(at), direction);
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
