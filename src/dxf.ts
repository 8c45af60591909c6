export { readDxf } from './interop/dxf/read.js';
