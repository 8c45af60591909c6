import type { Drawing, Layer } from '../../generated/drawing.js';
import { clamp } from '../../geometry/point.js';
import { MILLIMETRES, scaleRatio } from '../../geometry/units.js';
import type { Diagnostic } from '../../input/diagnostic.js';
import { listOf, quoted } from '../../input/suggest.js';
import { finishDimensions } from './dimensions.js';
import { readDocument, type DxfDocument } from './document.js';
import { markThinLines } from './line-class.js';
import { addMeasuredArcs } from './measured-arcs.js';
import { isInPaperSpace, readModelSpace } from './model-space.js';
import { Unusable } from './record.js';
import { countsByType, Report } from './report.js';
import { chooseScale } from './scale.js';
import { tidy } from './transform.js';
import { chooseUnit } from './unit.js';

export interface DxfOptions {
  /** The name to give in diagnostics. */
  readonly file?: string;
  /** Keeps the file's colours, and its dimension styles as overrides. */
  readonly ownStyles?: boolean;
  /** A scale such as `1:2`, in place of the one that suits the file's text. */
  readonly scale?: string;
  /** The unit of the coordinates, in place of the one that the file names or suggests. */
  readonly unit?: Drawing['unit'];
}

const SCALE = /^\s*\d*[.,]?\d+\s*:\s*\d*[.,]?\d+\s*$/;

function checkOptions({ scale, unit }: DxfOptions, report: Report): void {
  if (scale !== undefined && !(SCALE.test(scale) && scaleRatio(scale))) {
    throw report.error('dxf-option', `${quoted(scale)} is not a scale`, 'write it as paper to part, such as 1:2');
  }
  if (unit !== undefined && !Object.hasOwn(MILLIMETRES, unit)) {
    throw report.error('dxf-option', `${quoted(unit)} is not a unit`, `use ${listOf(Object.keys(MILLIMETRES))}`);
  }
}

function reportPaperSpace({ entities, blocks }: DxfDocument, report: Report): void {
  const layouts = [...blocks].filter(([name]) => /^[*$]PAPER_SPACE/.test(name)).flatMap(([, block]) => block.entities);
  const counts = new Map<string, number>();
  // Every layout has viewports, even one that was never used.
  for (const { type } of [...entities.filter(isInPaperSpace), ...layouts]) {
    if (type !== 'VIEWPORT') counts.set(type, (counts.get(type) ?? 0) + 1);
  }
  if (counts.size > 0) report.warn('dxf-paper-space', `paper space is left out: ${countsByType(counts)}`);
}

function drawingOf(document: DxfDocument, options: DxfOptions, report: Report): Drawing {
  const ownStyles = options.ownStyles ?? false;
  const space = readModelSpace(document, report, ownStyles);
  const layers = new Map(
    [...space.layers].map(({ name, isHidden }): [string, Layer] => [name, isHidden ? { hidden: true } : {}]),
  );
  const shows = ({ layer = '', hidden }: { layer?: string; hidden?: boolean }): boolean =>
    !hidden && !layers.get(layer)?.hidden;
  const shownShapes = space.shapes.filter(shows);
  const shownDimensions = space.dimensions.filter(({ dimension }) => shows(dimension));

  const lengths = shownDimensions.filter(({ dimension }) => dimension.type !== 'angular');
  const texts = shownShapes.filter((shape) => shape.type === 'text').map(({ text }) => text);
  const unit = options.unit ?? chooseUnit(document, lengths, texts, report);
  const scale = options.scale ?? chooseScale(shownShapes, shownDimensions, unit);
  const paperScale = MILLIMETRES[unit] * (scaleRatio(scale) ?? 1);
  for (const shape of space.shapes) {
    if (shape.type === 'text') shape.height = clamp(tidy((shape.height ?? 0) * paperScale), 1e-6, 1e6);
  }

  const dimensions = finishDimensions(space.dimensions, document, { unit, paperScale, ownStyles }, report);
  addMeasuredArcs(space.dimensions, shownShapes);
  markThinLines(space.continuousLines, dimensions);
  reportPaperSpace(document, report);
  if (shownShapes.length + shownDimensions.length === 0) report.warn('dxf-empty', 'model space has nothing to draw');
  return { formatVersion: 1, unit, scale, layers: Object.fromEntries(layers), shapes: space.shapes, dimensions };
}

/**
 * Reads the model space of a text or binary DXF file as a drawing, in the file's own coordinates.
 * @throws DraftnormError if the bytes are not a readable DXF file.
 */
export function readDxf(bytes: Uint8Array, options: DxfOptions = {}): { drawing: Drawing; warnings: Diagnostic[] } {
  const report = new Report(options.file);
  checkOptions(options, report);
  try {
    const drawing = drawingOf(readDocument(bytes, report), options, report);
    return { drawing, warnings: report.finish() };
  } catch (error) {
    if (!(error instanceof Unusable)) throw error;
    throw report.error('dxf-damaged', `the file is damaged: ${error.message}`, undefined, error.place);
  }
}
