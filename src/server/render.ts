import type { Context } from 'hono';
import { type LengthUnit, MILLIMETRES } from '../geometry/units.js';
import { layoutDrawing } from '../drawing/layout-drawing.js';
import { sniffEncoding } from '../input/decode.js';
import { listOf, quoted } from '../input/suggest.js';
import { readDxf } from '../interop/dxf/read.js';
import type { Layout } from '../layout/layout.js';
import { toSvg } from '../output/svg.js';
import { escapeXml } from '../output/xml.js';
import type { StandardsFolder } from '../store/folder.js';
import { WARNINGS_HEADER } from './access.js';
import { readBody } from './body.js';
import { refusal } from './errors.js';
import { compileReference } from './standards.js';

export const FORMATS = ['svg', 'json'] as const;
export const UNITS = Object.keys(MILLIMETRES) as LengthUnit[];

function choice<T extends string>(c: Context, parameter: string, choices: readonly T[]): T | undefined {
  const given = c.req.query(parameter);
  if (given === undefined || choices.includes(given as T)) return given as T | undefined;
  throw refusal(400, 'request', `${parameter} must be ${listOf(choices)}, not ${quoted(given)}`);
}

/** By the content, because few clients set a Content-Type with care. */
function isJson(bytes: Uint8Array): boolean {
  return /^\s*([{[/]|$)/.test(new TextDecoder(sniffEncoding(bytes).encoding).decode(bytes.subarray(0, 1024)));
}

function layoutBody(folder: StandardsFolder, bytes: Uint8Array, reference?: string, unit?: LengthUnit): Layout {
  const { compiled, fonts } = compileReference(folder, reference ?? 'iso');
  if (isJson(bytes)) {
    if (unit) throw refusal(400, 'request', 'unit is for DXF files', 'a JSON drawing names its own unit');
    return layoutDrawing(bytes, compiled, { fonts });
  }
  const { drawing, warnings } = readDxf(bytes, { ownStyles: reference === undefined, unit });
  const layout = layoutDrawing(drawing, compiled, { fonts });
  return { ...layout, warnings: [...warnings, ...layout.warnings] };
}

/** The warnings travel inside the picture, since a header holds only a few kilobytes. */
function svgWithWarnings(layout: Layout): string {
  const svg = toSvg(layout);
  if (layout.warnings.length === 0) return svg;
  const metadata = `<metadata class="draftnorm-warnings">${escapeXml(JSON.stringify(layout.warnings))}</metadata>`;
  return `${svg.slice(0, svg.lastIndexOf('</svg>'))}${metadata}\n</svg>\n`;
}

export async function render(c: Context, folder: StandardsFolder): Promise<Response> {
  const [format, unit] = [choice(c, 'format', FORMATS), choice(c, 'unit', UNITS)];
  const layout = layoutBody(folder, await readBody(c.req.raw, 'drawing'), c.req.query('standard') || undefined, unit);
  c.header(WARNINGS_HEADER, String(layout.warnings.length));
  if (format === 'json') return c.body(JSON.stringify(layout), 200, { 'Content-Type': 'application/json' });
  return c.body(svgWithWarnings(layout), 200, { 'Content-Type': 'image/svg+xml; charset=utf-8' });
}
