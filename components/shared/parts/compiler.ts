import { compileStandard } from '../../../src/standard/compile.js';

export default { compileStandard };
