import { readFont } from '../../../src/font.js';

export default { readFont };
