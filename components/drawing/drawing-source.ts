import { type ExpandTemplate, readAndLayOut } from '../../src/drawing/read.js';
import type { Drawing } from '../../src/generated/drawing.js';
import { decodeText } from '../../src/input/decode.js';
import type { Diagnostic } from '../../src/input/diagnostic.js';
import type { JsonInput } from '../../src/input/json.js';
import type { Layout } from '../../src/layout/layout.js';
import { fetchNeeded } from '../shared/files.js';
import { isJsonText, type LoadedStandard } from '../shared/standard-source.js';

/** A drawing as an object, or the text, bytes or file of a JSON drawing or a DXF. */
export type DrawingSource = Drawing | string | Uint8Array | Blob;

export interface LoadedDrawing {
  readonly input: JsonInput;
  readonly file?: string;
  readonly warnings: readonly Diagnostic[];
}

function isDxf(bytes: Uint8Array, file = ''): boolean {
  if (/\.(dxf|dwg|jsonc?)$/i.test(file)) return !/\.jsonc?$/i.test(file);
  try {
    return bytes.length > 0 && !isJsonText(decodeText(bytes));
  } catch {
    return true;
  }
}

/** `ownStyles` draws a DXF as its author styled it. */
export async function loadDrawing(
  source: DrawingSource | undefined,
  url: string | undefined,
  ownStyles: boolean,
): Promise<LoadedDrawing | undefined> {
  const given = source ?? (url ? await fetchNeeded(url) : undefined);
  if (given === undefined) return undefined;
  const file = given instanceof File ? given.name : source === undefined ? url?.replace(/[?#].*/, '') : undefined;
  const input =
    given instanceof Blob
      ? new Uint8Array(await given.arrayBuffer())
      : typeof given === 'string'
        ? new TextEncoder().encode(given)
        : given;
  if (!(input instanceof Uint8Array) || !isDxf(input, file)) return { input, file, warnings: [] };
  const { readDxf } = await (await import('../shared/parts/dxf.js')).default;
  const { drawing, warnings } = readDxf(input, { file, ownStyles });
  return { input: drawing, file, warnings };
}

const NEEDS_TEMPLATES = new Error('templates');
let expand: ExpandTemplate = () => {
  throw NEEDS_TEMPLATES;
};

export async function layOutLoaded(drawing: LoadedDrawing, loaded: LoadedStandard): Promise<Layout> {
  try {
    const layout = readAndLayOut(drawing.input, loaded.standard, { file: drawing.file, fonts: loaded.fonts }, expand);
    return { ...layout, warnings: [...drawing.warnings, ...layout.warnings] };
  } catch (error) {
    if (error !== NEEDS_TEMPLATES) throw error;
    expand = (await (await import('../shared/parts/templates.js')).default).expandTemplate;
    return layOutLoaded(drawing, loaded);
  }
}
