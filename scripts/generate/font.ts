import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { openFace } from '../../src/font/face.js';

const FONT_PACKAGE = '@expo-google-fonts/sofia-sans-semi-condensed';

export function fontPackageFile(name: string): string {
  return createRequire(import.meta.url).resolve(`${FONT_PACKAGE}/${name}`);
}

/** The outlines of the built-in lettering, so that drawing needs no font parser. */
export function fontModule(): string {
  // The font's own Cyrillic is Bulgarian, whose small letters other readers would take for Latin ones.
  const face = openFace(readFileSync(fontPackageFile('400Regular/SofiaSansSemiCondensed_400Regular.ttf')), 'RUS ');
  const glyphs = face.characters().flatMap((character) => {
    const glyph = face.glyph(character);
    return glyph && character >= ' ' ? [[character, [glyph.advance, glyph.fill]]] : [];
  });
  const table = JSON.stringify(JSON.stringify(Object.fromEntries(glyphs)));
  return `/*! Outlines of Sofia Sans Semi Condensed, under the SIL Open Font License 1.1 */
export const GLYPH_TABLE: string = ${table};\n`;
}
