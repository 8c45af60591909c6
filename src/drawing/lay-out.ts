import { drawAnnotation } from '../annotations/draw.js';
import { drawDimension } from '../dimensions/draw.js';
import type { Font } from '../font/glyph.js';
import type { Dimension, Drawing } from '../generated/drawing.js';
import { type Arc, isSegment, type Segment } from '../geometry/piece.js';
import { MILLIMETRES, scaleRatio } from '../geometry/units.js';
import { Problems, within } from '../input/problems.js';
import type { Label } from '../label/compose.js';
import { denoised } from '../label/round.js';
import type { AnnotationLayout, DimensionLayout, LabelBox, Layout, ShapeLayout } from '../layout/layout.js';
import { type Drawn, Sketch } from '../layout/sketch.js';
import type { CompiledStandard } from '../standard/compiled.js';
import { type Clearable, clearLabels } from './clear-labels.js';
import { type DrawingContext, itemVisitor } from './items.js';
import { Kits } from './kits.js';
import { ShapePainter } from './shapes.js';
import { sheetBounds } from './sheet-bounds.js';
import { drawingScope } from './variables.js';

export interface LayoutOptions {
  /** The standard's fonts by name, from `readFont`. */
  readonly fonts?: Readonly<Record<string, Font>>;
}

const plainText = (text: string): string =>
  /[−\u00A0]/.test(text) ? text.replaceAll('−', '-').replaceAll('\u00A0', ' ') : text;

function dimensionEntry(id: string, { type, layer }: Dimension, label: Label, drawn: Drawn): DimensionLayout {
  const { primitives, terminators } = drawn;
  const lines: Segment[] = [];
  const arcs: Arc[] = [];
  for (const primitive of primitives) {
    if (primitive.kind !== 'path' || (primitive.role !== 'dimension-line' && primitive.role !== 'extension-line'))
      continue;
    for (const piece of primitive.pieces) {
      if (isSegment(piece)) lines.push(piece);
      else arcs.push(piece);
    }
  }
  const deviations = label.deviations && {
    upper: denoised(label.deviations.upper),
    lower: denoised(label.deviations.lower),
  };
  return {
    id,
    type,
    layer,
    value: denoised(label.value),
    text: plainText(label.block.text),
    deviations,
    label: drawn.label as LabelBox,
    lines,
    arcs,
    terminators,
    primitives,
  };
}

function paperScaleOf({ unit = 'mm', scale = '1:1' }: Drawing, { root, problems }: DrawingContext): number {
  const ratio = scaleRatio(scale);
  if (ratio === undefined)
    problems.error(
      within(root, 'scale'),
      'invalid-value',
      `scale must be two numbers above zero, such as "1:2", not ${JSON.stringify(scale)}`,
    );
  return (ratio ?? 1) * MILLIMETRES[unit];
}

export function layOut(
  drawing: Drawing,
  standard: CompiledStandard,
  { fonts }: LayoutOptions,
  context: DrawingContext,
): Layout {
  const { root, problems, variables } = context;
  const { unit = 'mm' } = drawing;
  const paperScale = paperScaleOf(drawing, context);
  const kits = new Kits({ standard, fonts, unit, paperScale, root, variables, problems });
  const visit = itemVisitor(drawing, context);
  const clearable: Clearable[] = [];

  const shapes: ShapeLayout[] = [];
  const painter = new ShapePainter(kits.get(), paperScale);
  visit('shapes', drawing.shapes, (shape, _index, _warn, layer) => {
    const { primitives, lineClass } = painter.paint(shape, layer);
    shapes.push({ id: shape.id, layer: shape.layer, primitives });
    // Edges of the part are never interrupted.
    if (lineClass === 'center' || lineClass === 'thin' || lineClass === 'construction') clearable.push({ primitives });
  });

  const values: { id: string; dimension: Dimension; label: Label; drawn: Drawn }[] = [];
  visit('dimensions', drawing.dimensions, (dimension, index, warn) => {
    const measured = drawDimension(dimension, kits.get(dimension.style, dimension.override, 'dimensions', index), warn);
    const id = dimension.id ?? `#${index}`;
    const several = 'points' in dimension && dimension.type !== 'curve-length';
    measured.forEach(({ label, sketch }, i) => {
      const drawn = sketch.finish();
      values.push({ id: several ? `${id}.${i + 1}` : id, dimension, label, drawn });
      clearable.push(drawn);
    });
  });

  const annotations: AnnotationLayout[] = [];
  visit('annotations', drawing.annotations, (annotation, index, warn) => {
    const sketch = new Sketch(kits.get(annotation.style, annotation.override, 'annotations', index));
    const text = plainText(drawAnnotation(annotation, sketch, warn));
    const drawn = sketch.finish();
    annotations.push({
      id: annotation.id ?? `#a${index}`,
      type: annotation.type,
      layer: annotation.layer,
      text,
      label: drawn.label,
      primitives: drawn.primitives,
    });
    clearable.push(drawn);
  });

  const missing = [...new Set([...kits.typefaces.values()].flatMap((typeface) => typeface.missing))];
  if (missing.length > 0) {
    const sample = missing.slice(0, 12).join(' ') + (missing.length > 12 ? ` and ${missing.length - 12} more` : '');
    problems.warning(
      root,
      'missing-glyph',
      `no font of the standard has ${sample}, so the viewer's fonts must draw that`,
      'add a font that has it to text.fallbackFonts',
    );
  }
  problems.throwIfFailed();

  clearLabels(clearable);
  const dimensions = values.map(({ id, dimension, label, drawn }) => dimensionEntry(id, dimension, label, drawn));
  const { sheet } = standard.styles.default;
  return {
    formatVersion: 1,
    name: drawing.name,
    standard: { name: standard.name, version: standard.version, hash: standard.hash },
    unit,
    paperScale,
    bounds: sheetBounds([shapes, dimensions, annotations], paperScale, sheet.margin),
    background: sheet.transparent ? undefined : sheet.background,
    shapes,
    dimensions,
    annotations,
    fonts: Object.fromEntries([...kits.typefaces].map(([name, { glyphs }]) => [name, glyphs])),
    warnings: problems.all,
  };
}

/**
 * Lays out a drawing that is known to match its type: no schema check, and no formulas or templates in its fields.
 * Throws a `DraftnormError` for what cannot be drawn.
 */
export function layoutValidDrawing(drawing: Drawing, standard: CompiledStandard, options: LayoutOptions = {}): Layout {
  const problems = new Problems();
  const root = { source: {}, pointer: '' };
  return layOut(drawing, standard, options, {
    root,
    problems,
    variables: drawingScope(drawing.variables, standard, root, problems),
  });
}
