import { STATISTICAL } from '../font/symbols.js';
import type { DatumReference, FrameAnnotation, FrameRow, Modifier } from '../generated/drawing.js';
import { circle, rectangle } from '../geometry/piece.js';
import type { Point } from '../geometry/point.js';
import { bandOf } from '../label/band.js';
import { type Block, figure, gathered, raised, row, run } from '../label/block.js';
import { exactNumeral } from '../label/exact.js';
import { decimalsOf } from '../label/round.js';
import { oneLine, paragraph } from '../label/text.js';
import type { Warn } from '../layout/fault.js';
import type { Kit } from '../layout/kit.js';
import type { Sketch } from '../layout/sketch.js';
import { drawLeader, setBlock } from './leader.js';

const CHARACTERISTICS: Record<FrameRow['characteristic'], string> = {
  straightness: '⏤',
  flatness: '⏥',
  circularity: '○',
  cylindricity: '⌭',
  'line-profile': '⌒',
  'surface-profile': '⌓',
  parallelism: '∥',
  perpendicularity: '⟂',
  angularity: '∠',
  position: '⌖',
  concentricity: '◎',
  symmetry: '⌯',
  'circular-runout': '↗',
  'total-runout': '⌰',
};

const MODIFIERS: Record<Modifier, string> = {
  'maximum-material': 'Ⓜ',
  'least-material': 'Ⓛ',
  regardless: 'Ⓢ',
  projected: 'Ⓟ',
  'free-state': 'Ⓕ',
  'tangent-plane': 'Ⓣ',
  independency: 'Ⓘ',
  envelope: 'Ⓔ',
  unequal: 'Ⓤ',
  reciprocity: 'Ⓡ',
  statistical: STATISTICAL,
};

const FORM = new Set(['straightness', 'flatness', 'circularity', 'cylindricity']);

const signs = (modifiers: readonly Modifier[] = []): string =>
  modifiers.map((modifier) => MODIFIERS[modifier]).join('');

/** A cell of a frame round its content, on the content's baseline. It is square unless the content needs more. */
export function cell({ style, face }: Kit, content: Block, square = false, rows = 1): Block {
  const side = style.frame.height * face.height;
  const width = square ? Math.max(side, content.width) : Math.max(side, content.width + 2 * style.frame.padding);
  const top = (face.height + side) / 2;
  const bottom = top - rows * side;
  const centred = raised(content, (-(rows - 1) * side) / 2);
  return gathered(content.text, [
    [centred, (width - content.width) / 2],
    [figure(rectangle(0, bottom, width, top), width, bottom, top), 0],
  ]);
}

/** The width of a zone is a tolerance: it keeps all its digits, and conversion can only make it smaller. */
export function zoneText({ length }: Kit, width: number): string {
  const { upper, denominator } = bandOf(0, { upper: width, lower: 0 }, length, false);
  const { least } = length.precision;
  return length.deviation(upper, { decimals: Math.max(least, Math.min(12, decimalsOf(upper))), least, denominator })
    .text;
}

function toleranceText(kit: Kit, { tolerance, zone, modifiers = [], projection, outward }: FrameRow): string {
  const { prefix } = kit.style;
  const shape = zone === 'sphere' ? prefix.sphere + prefix.diameter : zone === 'diameter' ? prefix.diameter : '';
  const others = modifiers.filter(
    (modifier) =>
      !(modifier === 'projected' && projection !== undefined) && !(modifier === 'unequal' && outward !== undefined),
  );
  const unequal = outward === undefined ? '' : `${MODIFIERS.unequal} ${zoneText(kit, outward)}`;
  const projected =
    projection === undefined ? '' : `${MODIFIERS.projected} ${exactNumeral(projection, kit.length).text}`;
  return shape + zoneText(kit, tolerance) + unequal + signs(others) + projected;
}

/** The wide symbols are drawn smaller, so that they keep clear of their square. */
function symbolFor({ face, style }: Kit, characteristic: FrameRow['characteristic']): Block {
  const sign = CHARACTERISTICS[characteristic];
  const shrink = Math.min(1, (0.85 * style.frame.height * face.height) / run(face, sign).width);
  return raised(run(face, sign, shrink * face.height), ((1 - shrink) * face.height) / 2);
}

const datumText = (datum: DatumReference): string =>
  typeof datum === 'string' ? datum : datum.letter + signs(datum.modifiers);

export function frame(
  { rows, at, to, via, allAround, composite, text }: FrameAnnotation,
  sketch: Sketch,
  warn: Warn,
): string {
  const { kit, style } = sketch;
  const side = style.frame.height * kit.face.height;
  const words = (content: string): Block => run(kit.face, oneLine(content));
  const members: [Block, number][] = [];
  const lines = rows.map((entry, i) => {
    const { characteristic, datums = [] } = entry;
    if (FORM.has(characteristic) && datums.length > 0)
      warn('frame-datum', `gives datums for ${characteristic}, which is a form tolerance and takes none`);
    const contents = [toleranceText(kit, entry), ...datums.map(datumText)];
    const differs = rows.findIndex((other, j) => j > i && other.characteristic !== characteristic);
    const symbol = cell(
      kit,
      symbolFor(kit, characteristic),
      true,
      composite ? (differs < 0 ? rows.length : differs) - i : 1,
    );
    if (!composite || rows[i - 1]?.characteristic !== characteristic) members.push([raised(symbol, -i * side), 0]);
    members.push([raised(row(...contents.map((content) => cell(kit, words(content)))), -i * side), symbol.width]);
    return [CHARACTERISTICS[characteristic], ...contents].join('|').replace(STATISTICAL, '<ST>');
  });
  const block = gathered(lines.join('\n'), members);
  const firstWidth = (members[0]?.[0].width ?? 0) + (members[1]?.[0].width ?? 0);

  const start = sketch.onPaper(at);
  const route = to && [to, ...(via ?? [])].map((point) => sketch.onPaper(point));
  const sense = (route?.at(-1)?.[0] ?? -Infinity) > start[0] ? 1 : -1;
  const origin: Point = [start[0] - (sense > 0 ? firstWidth : 0), start[1] - kit.face.height / 2];
  if (route) {
    // The leader leaves the frame square on. A target just beside the frame is reached by one right angle.
    const target = route.at(-1) as Point;
    const room = Math.abs(target[0] - start[0]);
    const bend: Point = via
      ? target
      : [room <= 2 * style.leader.shoulder ? target[0] : start[0] + sense * style.leader.shoulder, start[1]];
    drawLeader(sketch, via || Math.abs(target[1] - start[1]) < 1e-6 ? [...route, start] : [...route, bend, start]);
    if (allAround) sketch.symbol([circle(bend, 0.4 * kit.face.height)], kit.dimensionPen);
  } else if (allAround) warn('frame-leader', 'has no leader to carry its all-around circle', 'give it a to point');
  // The leader may pass a shorter row, so only the frame's own outline stops it.
  setBlock(sketch, block, origin, [1, 0], -1);
  if (!text) return block.text;
  const heading = paragraph(kit.face, style, text, 'left');
  sketch.write(heading, [origin[0], origin[1] + block.top + 1.3 * style.text.gap - heading.bottom], [1, 0]);
  return `${heading.text}\n${block.text}`;
}
