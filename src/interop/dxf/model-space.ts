import type { Shape, TextShape } from '../../generated/drawing.js';
import { angleOf, magnitude, type Point } from '../../geometry/point.js';
import type { LengthUnit } from '../../geometry/units.js';
import { inkOf, isPale } from './color.js';
import { DimStyles, type DimVariables } from './dim-variables.js';
import { DIMENSION_TYPES, measureDimension, type Measured } from './dimension-geometry.js';
import type { DxfDocument } from './document.js';
import { MOST_HATCH_LINES, MOST_LINES_PER_HATCH, readHatch } from './hatch.js';
import { labelStrokes } from './label-strokes.js';
import { statedUnit } from './label-unit.js';
import { readLeader } from './leader.js';
import type { WeightedLine } from './line-class.js';
import { OUTLINE_READERS, type Outline } from './outlines.js';
import { Pens, type DxfLayer, type Pen } from './pens.js';
import { Unusable, type DxfRecord } from './record.js';
import { printable, type Report } from './report.js';
import { hasWidth, simplificationOf } from './simplified.js';
import { readMText, readText } from './text.js';
import {
  inRange,
  objectPlane,
  ORIGIN,
  projectDirection,
  shifted,
  stretched,
  times3,
  turned,
  WORLD,
  type Transform,
} from './transform.js';
import { readTypedText, type TypedText } from './typed-text.js';

export interface FoundDimension extends Measured {
  readonly record: DxfRecord;
  readonly variables: DimVariables;
  readonly typed: TypedText;
  readonly statedUnit: LengthUnit | undefined;
  readonly pen: Pen;
  /** By how much its blocks enlarge its text and arrows. */
  readonly enlargement: number;
}

/** Model space with its blocks expanded, before the unit and scale are known: text heights are in drawing units. */
export interface ModelSpace {
  readonly shapes: Shape[];
  readonly dimensions: FoundDimension[];
  readonly continuousLines: WeightedLine[];
  readonly layers: Set<DxfLayer>;
}

/** Where an entity is being drawn. */
interface Context {
  readonly transform: Transform;
  /** The pen of the INSERT. */
  readonly block?: Pen;
  /** The names of the blocks being expanded, outermost first. */
  readonly path: readonly string[];
}

const DEEPEST_NESTING = 64;
/** Tags read and points made inside blocks: about half a million lines. A few nested blocks can ask for billions. */
const MOST_EXPANSION = 8_000_000;

const ATTRIBUTE = { invisible: 1, constant: 2 };
const EXTERNAL_BLOCK = 4;

export function isInPaperSpace(record: DxfRecord): boolean {
  try {
    return record.number(67, 0) === 1;
  } catch {
    return false;
  }
}

class Walker {
  readonly space: ModelSpace = { shapes: [], dimensions: [], continuousLines: [], layers: new Set() };
  private readonly document: DxfDocument;
  private readonly report: Report;
  private readonly keepsColors: boolean;
  private readonly pens: Pens;
  private readonly styles: DimStyles;
  private expansionLeft = MOST_EXPANSION;
  private hatchLinesLeft = MOST_HATCH_LINES;

  constructor(document: DxfDocument, styles: DimStyles, report: Report, keepsColors: boolean) {
    this.document = document;
    this.report = report;
    this.keepsColors = keepsColors;
    this.pens = new Pens(document);
    this.styles = styles;
  }

  visit(record: DxfRecord, context: Context): void {
    const firstShape = this.space.shapes.length;
    try {
      if (record.number(60, 0) === 1) return;
      const pen = this.pens.penOf(record, context.block);
      const lost = pen.layer.isHidden ? undefined : simplificationOf(record);
      if (lost) this.report.warn('dxf-simplified', lost, undefined, record.place);
      if (!this.draw(record, pen, context) && !pen.layer.isHidden && !pen.inFrozenBlock) this.report.leaveOut(record);
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      this.report.leaveOut(record, error);
      // Throwing is slow.
      if (context.block) this.expansionLeft -= 200;
    } finally {
      if (context.block) this.charge(record, firstShape);
    }
  }

  private charge(record: DxfRecord, firstShape: number): void {
    this.expansionLeft -= 8 + (record.children?.at(-1) ?? record).limit - record.head;
    if (record.type === 'INSERT' || record.type === 'ACAD_TABLE') return;
    for (const shape of this.space.shapes.slice(firstShape)) {
      this.expansionLeft -=
        shape.type === 'polyline' ? shape.points.length : shape.type === 'text' ? shape.text.length : 0;
    }
  }

  /** False if the entity would show in a CAD program, but is not drawn. */
  private draw(record: DxfRecord, pen: Pen, context: Context): boolean {
    const { transform } = context;
    const readOutline = OUTLINE_READERS.get(record.type);
    if (readOutline) return this.addOutline(readOutline(record, transform), record, pen);
    if (DIMENSION_TYPES.has(record.type)) return this.addDimension(record, pen, transform);
    switch (record.type) {
      case 'TEXT':
        return this.addText(readText(record, transform, this.document), pen);
      case 'MTEXT':
        return this.addText(readMText(record, transform, this.document), pen);
      case 'ATTRIB':
      case 'ATTDEF':
        return this.addAttribute(record, pen, context);
      case 'LEADER':
        return this.addThin(readLeader(record, transform, this.styles.variablesOf(record)), pen);
      case 'HATCH':
        return this.addHatch(record, pen, context);
      case 'INSERT':
        return this.addInsert(record, pen, context);
      case 'ACAD_TABLE':
        return this.addTable(record, pen, context);
      default:
        return false;
    }
  }

  private putOnLayer(item: { layer?: string; hidden?: boolean }, pen: Pen): void {
    this.space.layers.add(pen.layer);
    item.layer = pen.layer.name;
    if (pen.inFrozenBlock) item.hidden = true;
  }

  private add(shape: Shape, pen: Pen): void {
    this.putOnLayer(shape, pen);
    const ink = this.keepsColors ? inkOf(pen.color) : undefined;
    if (ink) shape.color = ink;
    this.space.shapes.push(shape);
  }

  private addOutline(shape: Outline | undefined, record: DxfRecord, pen: Pen): boolean {
    if (!shape) return false;
    const isStroked = !(shape.type === 'polyline' && shape.filled);
    const isWeighed = isStroked && pen.line === 'visible' && !pen.layer.isHidden && !hasWidth(record);
    if (isWeighed) this.space.continuousLines.push({ shape, weight: pen.weight });
    if (isStroked && pen.line !== 'visible') shape.line = pen.line;
    this.add(shape, pen);
    return true;
  }

  private addThin(shapes: readonly Outline[], pen: Pen): boolean {
    for (const shape of shapes) {
      shape.line = 'thin';
      this.add(shape, pen);
    }
    return shapes.length > 0;
  }

  private addText(shape: TextShape | undefined, pen: Pen): boolean {
    if (shape) this.add(shape, pen);
    return true;
  }

  private addAttribute(record: DxfRecord, pen: Pen, { transform, block }: Context): boolean {
    const flags = record.number(70, 0);
    // A definition shows its tag while it is loose. In a block, only a constant one shows: the others have an ATTRIB.
    if (record.type === 'ATTDEF' && !block) return this.addText(readText(record, transform, this.document, 2), pen);
    if (flags & ATTRIBUTE.invisible || (record.type === 'ATTDEF' && !(flags & ATTRIBUTE.constant))) return true;
    return this.addText(readText(record, transform, this.document), pen);
  }

  private addHatch(record: DxfRecord, pen: Pen, { transform }: Context): boolean {
    const isSeeThrough =
      record.number(450, 0) === 1 || (record.number(440, 0) >> 24 === 2 && (record.number(440) & 255) < 200);
    const wouldBlot = isSeeThrough || (isPale(pen.color) && !(this.keepsColors && inkOf(pen.color)));
    const { shapes, isCapped } = readHatch(record, transform, this.hatchLinesLeft, wouldBlot);
    // A pattern that hit the cap took as long as one that just fits.
    this.hatchLinesLeft = Math.max(0, this.hatchLinesLeft - (isCapped ? MOST_LINES_PER_HATCH / 20 : shapes.length));
    if (isCapped) {
      const cap = `${MOST_LINES_PER_HATCH} lines in one hatch, or ${MOST_HATCH_LINES} in all`;
      this.report.warn('dxf-limit', `hatching beyond ${cap}, is drawn as its boundary`, undefined, record.place);
    }
    return this.addThin(shapes, pen);
  }

  private addDimension(record: DxfRecord, pen: Pen, transform: Transform): boolean {
    const variables = this.styles.variablesOf(record);
    const measured = measureDimension(record, transform, variables.textHeight);
    const isAngle = measured.dimension.type === 'angular';
    const typed = readTypedText(record.string(1), variables, isAngle);
    const enlargement = inRange(magnitude(projectDirection(transform, [0, 1])));
    const unit = isAngle ? undefined : statedUnit(typed, variables);
    if (variables.DIMALT)
      this.report.warn(
        'dxf-simplified',
        'alternate values are left out',
        'turn on dual.show in a standard to get a second value',
        record.place,
      );
    if (measured.doubt) this.report.warn('dxf-dimension', measured.doubt, 'check its value', record.place);
    this.putOnLayer(measured.dimension, pen);
    this.space.dimensions.push({ ...measured, record, variables, typed, statedUnit: unit, pen, enlargement });
    if (transform !== WORLD) this.expansionLeft -= 100;
    return true;
  }

  private addInsert(record: DxfRecord, pen: Pen, context: Context): boolean {
    const plane = shifted(objectPlane(context.transform, record, 0), record.vector(10, ORIGIN));
    const grid = turned(plane, record.number(50, 0));
    const factors = [record.number(41, 1) || 1, record.number(42, 1) || 1, record.number(43, 1) || 1] as const;
    const step: Point = [record.number(44, 0), record.number(45, 0)];
    const columns = step[0] === 0 ? 1 : Math.max(1, Math.trunc(record.number(70, 1)));
    const rows = step[1] === 0 ? 1 : Math.max(1, Math.trunc(record.number(71, 1)));
    if (8 * rows * columns > MOST_EXPANSION) throw new Unusable('its array is too large');
    for (let cell = 0; cell < rows * columns; cell += 1) {
      const corner = shifted(grid, [(cell % columns) * step[0], Math.floor(cell / columns) * step[1], 0]);
      // Attributes are stored where they stand, outside the block's coordinates.
      const { origin } = context.transform;
      const moved = (axis: 0 | 1 | 2): number => origin[axis] + (corner.origin[axis] - grid.origin[axis]);
      const transform: Transform = { ...context.transform, origin: [moved(0), moved(1), moved(2)] };
      for (const attribute of record.children ?? [])
        this.visit(attribute, { transform, block: pen, path: context.path });
      this.expand(record.key(2), stretched(corner, factors), pen, context.path);
    }
    return true;
  }

  /** A table keeps its lines and texts in a block. */
  private addTable(record: DxfRecord, pen: Pen, { transform, path }: Context): boolean {
    const rotation = angleOf([record.number(11, 1), record.number(21, 0)]);
    this.expand(record.key(2), turned(shifted(transform, record.vector(10, ORIGIN)), rotation), pen, path);
    return true;
  }

  private expand(name: string, placement: Transform, pen: Pen, path: readonly string[]): void {
    const block = this.document.blocks.get(name);
    if (!block) throw new Unusable(`the block ${printable(name)} is missing`);
    if (block.record.number(70, 0) & EXTERNAL_BLOCK && block.entities.length === 0) {
      throw new Unusable(`the block ${printable(name)} is in another file`);
    }
    if (path.includes(name)) throw new Unusable(`the block ${printable(name)} contains itself`);
    if (path.length >= DEEPEST_NESTING) throw new Unusable(`blocks are nested more than ${DEEPEST_NESTING} deep`);
    const transform = shifted(placement, times3(block.record.vector(10, ORIGIN), -1));
    const context: Context = { transform, block: pen, path: [...path, name] };
    this.expansionLeft -= 8;
    this.checkExpansion();
    for (const entity of block.entities) {
      this.checkExpansion();
      this.visit(entity, context);
    }
  }

  private checkExpansion(): void {
    if (this.expansionLeft < 0) throw new Unusable('the blocks expand past the limit, so it is incomplete');
  }
}

export function readModelSpace(document: DxfDocument, report: Report, keepsColors: boolean): ModelSpace {
  const styles = new DimStyles(document);
  const walker = new Walker(document, styles, report, keepsColors);
  const context: Context = { transform: WORLD, path: [] };
  // A few exporters put model space in its block, as they do for the layouts.
  const entities =
    document.entities.length > 0 ? document.entities : (document.blocks.get('*MODEL_SPACE')?.entities ?? []);
  const inModelSpace = entities.filter((entity) => !isInPaperSpace(entity));
  const strokes = labelStrokes(inModelSpace, styles);
  if (strokes.size > 0)
    report.warn(
      'dxf-left-out',
      `${strokes.size} SOLID left out: they draw symbols of dimension labels, which are redrawn`,
    );
  for (const entity of inModelSpace) if (!strokes.has(entity)) walker.visit(entity, context);
  return walker.space;
}
