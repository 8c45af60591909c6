import { extname } from 'node:path';
import { layoutDrawing } from '../../drawing/layout-drawing.js';
import type { Drawing } from '../../generated/drawing.js';

import { baseName } from '../../input/path.js';
import { Problems } from '../../input/problems.js';
import type { Layout } from '../../layout/layout.js';
import { optimizeSvg } from '../../output/optimize.js';
import { toSvg } from '../../output/svg.js';
import type { CompiledStandard } from '../../standard/compiled.js';
import { readBytes } from '../../store/files.js';
import { loadFonts, loadStandard } from '../../store/load.js';
import { emit, refuseOverwrite, reportDiagnostics, UsageError } from '../report.js';

export interface RenderOptions {
  readonly standard?: string;
  readonly format?: 'svg' | 'json';
  readonly output?: string;
  readonly text?: 'outlines' | 'live';
  readonly optimize?: boolean;
  readonly print?: boolean;
  readonly idPrefix?: string;
  readonly scale?: string;
  readonly unit?: Drawing['unit'];
  readonly now?: Date;
}

function formatOf({ format, output = '' }: RenderOptions): 'svg' | 'json' {
  const extension = extname(output).toLowerCase();
  if (!format && ['.pdf', '.dxf', '.png'].includes(extension))
    throw new UsageError(`render writes svg or json, not ${extension.slice(1)}`);
  return format ?? (extension === '.json' ? 'json' : 'svg');
}

async function layoutDxf(
  bytes: Uint8Array,
  file: string,
  standard: CompiledStandard,
  options: RenderOptions,
): Promise<Layout> {
  const { readDxf } = await import('../../interop/dxf/read.js');
  const { drawing, warnings } = readDxf(bytes, {
    file,
    ownStyles: options.standard === undefined,
    scale: options.scale,
    unit: options.unit,
  });
  const layout = layoutDrawing({ name: baseName(file), ...drawing }, standard, {
    file,
    fonts: await loadFonts(standard),
  });
  return { ...layout, warnings: [...warnings, ...layout.warnings] };
}

async function layoutJson(
  bytes: Uint8Array,
  file: string,
  standard: CompiledStandard,
  { now, scale, unit }: RenderOptions,
): Promise<Layout> {
  if (unit !== undefined) throw new UsageError('--unit is for DXF files; a JSON drawing names its own unit');

  return layoutDrawing(bytes, standard, { file, now, scale, fonts: await loadFonts(standard) });
}

export async function render(file: string, options: RenderOptions): Promise<void> {
  const format = formatOf(options);
  if (format === 'json' && options.optimize) throw new UsageError('--optimize is for SVG, not for JSON');
  if (extname(file).toLowerCase() === '.dwg') throw new UsageError('DWG files cannot be read; save the drawing as DXF');
  refuseOverwrite(options.output, file, options.standard);
  const problems = new Problems();
  const standard = problems.attempt(() => loadStandard(options.standard ?? 'iso')) as CompiledStandard;
  const bytes = problems.attempt(() => readBytes(file)) as Uint8Array;
  problems.throwIfFailed();

  const layout = await (extname(file).toLowerCase() === '.dxf' ? layoutDxf : layoutJson)(
    bytes,
    file,
    standard,
    options,
  );
  reportDiagnostics(layout.warnings);
  if (format === 'json') return emit(`${JSON.stringify(layout)}\n`, options.output);
  const svg = toSvg(layout, options);
  emit(options.optimize ? await optimizeSvg(svg) : svg, options.output);
}
