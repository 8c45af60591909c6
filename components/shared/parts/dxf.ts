import { readDxf } from '../../../src/dxf.js';

export default { readDxf };
