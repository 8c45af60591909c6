import { isSegment, onArc, type Piece } from '../geometry/piece.js';
import { decimal } from './xml.js';

/** From the drawing's coordinates to the sheet's millimetres, whose Y points down. */
export interface Sheet {
  readonly left: number;
  readonly top: number;
  readonly scale: number;
}

export function sheetPoint({ left, top, scale }: Sheet, x: number, y: number): string {
  return `${decimal((x - left) * scale)} ${decimal((top - y) * scale)}`;
}

export function pathData(sheet: Sheet, pieces: readonly Piece[]): string {
  const near = 1e-4 / sheet.scale;
  let data = '';
  let penX = NaN;
  let penY = NaN;
  let startX = NaN;
  let startY = NaN;
  let count = 0;
  for (const piece of pieces) {
    const straight = isSegment(piece);
    const from = straight ? piece : onArc(piece, piece.start);
    if (!(Math.abs(from[0] - penX) < near && Math.abs(from[1] - penY) < near)) {
      startX = from[0];
      startY = from[1];
      count = 0;
      data += `M${sheetPoint(sheet, startX, startY)}`;
    }
    count += 1;
    if (straight) {
      penX = piece[2];
      penY = piece[3];
      const closes = count > 2 && Math.abs(penX - startX) < near && Math.abs(penY - startY) < near;
      data += closes ? 'z' : `L${sheetPoint(sheet, penX, penY)}`;
      continue;
    }
    // SVG finds an arc's centre from its ends, and near half a turn a rounded end would move it visibly.
    const parts = Math.ceil(Math.abs(piece.sweep) / 120) || 1;
    const radius = decimal(piece.radius * sheet.scale);
    for (let part = 1; part <= parts; part += 1) {
      const to = onArc(piece, piece.start + (piece.sweep * part) / parts);
      penX = to[0];
      penY = to[1];
      data += `A${radius} ${radius} 0 0 ${piece.sweep < 0 ? 1 : 0} ${sheetPoint(sheet, penX, penY)}`;
    }
  }
  return data;
}
