import type { Label } from '../label/compose.js';
import type { Sketch } from '../layout/sketch.js';

/** One value that a dimension shows, with its picture. */
export interface Measured {
  readonly label: Label;
  readonly sketch: Sketch;
}
