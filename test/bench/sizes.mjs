import { readdirSync, readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

// The built-in font is one string of JSON: characters, each with its advance and its outline.
const GLYPH_TABLE = /(['`])\{"[^"]+":\[\d+,"m.*?z"\]\}\1/s;

/** The bytes of each browser script, gzipped and without the font. */
export function gzippedSizes() {
  const size = (name) =>
    gzipSync(readFileSync(`dist/browser/${name}`, 'utf8').replace(GLYPH_TABLE, '""'), { level: 9 }).length;
  return Object.fromEntries(readdirSync('dist/browser').map((name) => [name, size(name)]));
}
