import { drawAnnotation } from '../annotations/draw.js';
import type { Item } from '../auto/neighbours.js';
import { settle } from '../auto/settle.js';
import { drawDimension } from '../dimensions/draw.js';

import type { Font } from '../font/glyph.js';
import type { Drawing } from '../generated/drawing.js';

import { Bounds } from '../geometry/bounds.js';
import { MILLIMETRES, scaleRatio } from '../geometry/units.js';
import { Problems, within } from '../input/problems.js';
import { quoted } from '../input/suggest.js';

import { plainText } from '../label/text.js';
import type { AnnotationLayout, Layout, ShapeLayout } from '../layout/layout.js';
import { inkBounds } from '../layout/ink.js';
import type { Kit } from '../layout/kit.js';

import { Sketch } from '../layout/sketch.js';
import type { CompiledStandard } from '../standard/compiled.js';

import { type DrawingContext, itemVisitor } from './items.js';
import { Kits } from './kits.js';
import { ShapePainter } from './shapes.js';

import { PlacedValue } from './placed-value.js';
import { drawingScope } from './variables.js';

export interface LayoutOptions {
  /** The standard's fonts by name, from `readFont`. */
  readonly fonts?: Readonly<Record<string, Font>>;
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

/** The sheet that holds all the ink, with a margin in paper millimetres. */
function sheetBounds(items: readonly Item[], paperScale: number, margin: number): Layout['bounds'] {
  const all = new Bounds();
  for (const {
    drawn: { ink },
  } of items) {
    if (ink.minX > ink.maxX) continue;
    all.add(ink.minX, ink.minY, 0);
    all.add(ink.maxX, ink.maxY, 0);
  }
  if (all.minX > all.maxX) all.add(0, 0, 0.5 / paperScale);
  const pad = margin / paperScale;
  return [all.minX - pad, all.minY - pad, all.maxX + pad, all.maxY + pad];
}

/** A title block that says MILLIMETERS would be wrong beside values in inches, and only its author can mend it. */
function warnOfUnconvertedTexts(
  { shapes = [], dimensions = [], annotations = [] }: Drawing,
  { length, unit }: Kit,
  { root, problems }: DrawingContext,
): void {
  if (length.ratio === 1 || dimensions.length === 0) return;
  const sized = /[⌀Øø±]\s*[.,]?\d|\b(mm|inch(es)?|millimet(er|re)s?)\b/i;
  const texts = [...shapes, ...annotations].map((item) =>
    item?.type === 'text' || item?.type === 'note' ? item.text : '',
  );
  const index = texts.findIndex((text) => sized.test(text));
  if (index < 0) return;
  const place =
    index < shapes.length
      ? within(root, 'shapes', index, 'text')
      : within(root, 'annotations', index - shapes.length, 'text');
  problems.warning(
    place,
    'unconverted-text',
    `values are converted from ${unit}, but texts such as ${quoted(texts[index])} are not`,
    `check them, or use a standard in ${unit}`,
  );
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
  const items: Item[] = [];

  const shapes: ShapeLayout[] = [];
  const painter = new ShapePainter(kits.get(), paperScale);
  visit('shapes', drawing.shapes, (shape, _index, _warn, layer) => {
    const { primitives, lineClass } = painter.paint(shape, layer);
    shapes.push({ id: shape.id, layer: shape.layer, primitives });
    items.push({
      drawn: { primitives, terminators: [], ink: inkBounds(primitives, paperScale) },
      thin: lineClass === 'center' || lineClass === 'thin' || lineClass === 'construction',
    });
  });

  const values: PlacedValue[] = [];
  visit('dimensions', drawing.dimensions, (dimension, index, warn) => {
    const kit = kits.get(dimension.style, dimension.override, 'dimensions', index);
    const id = dimension.id ?? `#${index}`;
    const several = 'points' in dimension && dimension.type !== 'curve-length';
    let count = 0;
    for (const { label, sketch } of drawDimension(dimension, kit, warn)) {
      count += 1;
      const value = new PlacedValue(several ? `${id}.${count}` : id, dimension, kit, label, sketch.finish());
      values.push(value);
      items.push(value);
    }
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
    items.push({ drawn });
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
  warnOfUnconvertedTexts(drawing, kits.get(), context);
  problems.throwIfFailed();

  settle(items);
  const dimensions = values.map((value) => value.entry());
  const { sheet } = standard.styles.default;
  return {
    formatVersion: 1,
    name: drawing.name,
    standard: { name: standard.name, version: standard.version, hash: standard.hash },
    unit,
    paperScale,
    bounds: sheetBounds(items, paperScale, sheet.margin),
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
