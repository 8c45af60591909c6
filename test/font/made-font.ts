import { createRequire } from 'node:module';

const opentype = createRequire(import.meta.url)('opentype.js');

/** An OTF file whose every character is a box: capitals are 700 high, and `widths` gives each advance. */
export function madeFont(family, widths) {
  const glyphs = Object.entries(widths).map(([character, advanceWidth]) => {
    const path = new opentype.Path();
    path.moveTo(50, 0);
    path.lineTo(advanceWidth - 50, 0);
    path.lineTo(advanceWidth - 50, 700);
    path.lineTo(50, 700);
    path.close();
    return new opentype.Glyph({
      name: `u${character.codePointAt(0)}`,
      unicode: character.codePointAt(0),
      advanceWidth,
      path,
    });
  });
  const empty = new opentype.Glyph({ name: '.notdef', advanceWidth: 500, path: new opentype.Path() });
  const font = new opentype.Font({
    familyName: family,
    styleName: 'Regular',
    unitsPerEm: 1000,
    ascender: 800,
    descender: -200,
    glyphs: [empty, ...glyphs],
  });
  return new Uint8Array(font.toArrayBuffer());
}
