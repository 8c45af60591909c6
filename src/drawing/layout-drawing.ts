import type { Drawing } from '../generated/drawing.js';
import type { JsonInput } from '../input/json.js';
import type { Layout } from '../layout/layout.js';
import type { CompiledStandard } from '../standard/compiled.js';
import { expandTemplate } from '../template/expand.js';
import { type DrawingOptions, readAndLayOut } from './read.js';

/**
 * Checks a drawing, given as text, bytes or an object, works out its formulas and templates, and lays it out.
 * Throws a `DraftnormError` with all its problems.
 */
export function layoutDrawing(
  input: Drawing | JsonInput,
  standard: CompiledStandard,
  options: DrawingOptions = {},
): Layout {
  return readAndLayOut(input, standard, options, expandTemplate);
}
