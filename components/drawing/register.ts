import { define } from '../shared/define.js';
import { DnDrawing } from './element.js';

define('dn-drawing', DnDrawing);

export type { DraftnormEventMap, DrawingSelection } from '../shared/events.js';
export { DnDrawing };
