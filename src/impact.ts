export { exportImpactCsv, type ImpactExportOptions } from './interop/impact/export.js';
export { type ImpactImport, type ImpactImportOptions, importImpactCsv } from './interop/impact/import.js';
