// Writes dist/: the bundles, their types, the scripts for plain pages, and the schemas for editors.
import { execSync } from 'node:child_process';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildBrowserScripts } from './build-browser.js';
import { fontPackageFile } from './generate/font.js';
import { editorSchema, styleSchema } from './generate/schemas.js';

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: {
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    draw: 'src/draw.ts',
    dxf: 'src/dxf.ts',
    font: 'src/font.ts',
    impact: 'src/impact.ts',
    node: 'src/node.ts',
    elements: 'components/elements.ts',
    'elements-drawing': 'components/drawing/register.ts',
  },
  outdir: 'dist',
  bundle: true,
  splitting: true,
  chunkNames: 'chunks/[name]-[hash]',
  format: 'esm',
  platform: 'node',
  target: 'es2023',
  packages: 'external',
  logLevel: 'warning',
});
await buildBrowserScripts();
execSync('tsc -p tsconfig.build.json', { stdio: 'inherit' });
execSync('cem analyze --litelement --quiet --config scripts/custom-elements.config.mjs', { stdio: 'inherit' });

mkdirSync('dist/schemas');
const schemas = {
  standard: editorSchema('standard.schema.json'),
  drawing: editorSchema('drawing.schema.json'),
  style: styleSchema(),
};
for (const [name, schema] of Object.entries(schemas))
  writeFileSync(`dist/schemas/${name}.schema.json`, `${JSON.stringify(schema)}\n`);
copyFileSync(fontPackageFile('LICENSE_FONT'), 'dist/FONT-LICENSE.txt');
