import { expandTemplate } from '../../../src/template/expand.js';

export default { expandTemplate };
