import { extname } from 'node:path';
import { layoutValidDrawing } from '../../drawing/lay-out.js';
import type { Drawing } from '../../generated/drawing.js';
import { DraftnormError, type Diagnostic } from '../../input/diagnostic.js';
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
  const inFile = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
    diagnostics.map((diagnostic) => ({ ...diagnostic, file: diagnostic.file ?? file }));
  try {
    // A DXF's texts are not templates: "$5" and "{{" mean themselves.
    const layout = layoutValidDrawing({ name: baseName(file), ...drawing }, standard, {
      fonts: await loadFonts(standard),
    });
    return { ...layout, warnings: [...warnings, ...inFile(layout.warnings)] };
  } catch (error) {
    throw error instanceof DraftnormError ? new DraftnormError([...warnings, ...inFile(error.diagnostics)]) : error;
  }
}

async function layoutJson(
  bytes: Uint8Array,
  file: string,
  standard: CompiledStandard,
  { now, scale, unit }: RenderOptions,
): Promise<Layout> {
  if (unit !== undefined) throw new UsageError('--unit is for DXF files; a JSON drawing names its own unit');
  const { layoutDrawing } = await import('../../drawing/read.js');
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
