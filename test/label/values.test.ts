import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { angle, length, one, sheet, standard } from '../helpers.js';

const written = (size, value, base = 'jis', unit = 'mm') => one(length(size), standard(base, { value }), { unit }).text;

describe('decimals', () => {
  test.each([
    ['iso', 7.25, '7,25'],
    ['jis', 7.25, '7.25'],
    ['ansi-mm', 0.75, '0.75'],
    ['ansi', 19.05, '.750'],
    ['ansi', 76.2, '3.000'],
  ])('%s writes %d mm as %s', (base, size, text) => expect(written(size, {}, base)).toBe(text));

  test.each([
    [2.675, { decimals: 2 }, '2.68'],
    [1.255, { decimals: 2 }, '1.26'],
    [2.6749, { decimals: 2 }, '2.67'],
    [2.665, { rounding: 'half-even' }, '2.66'],
    [2.675, { rounding: 'half-even' }, '2.68'],
    [99.996, { trailingZeros: true }, '100.00'],
    [2500, { decimals: 0 }, '2500'],
    [300, { decimals: 3 }, '300'],
    [7.3, { step: 0.5 }, '7.5'],
    [7.2, { step: 0.25, decimals: 1 }, '7.25'],
    [1237, { step: 5 }, '1235'],
    [1234567.5, { groupSign: 'opposite' }, '1,234,567.5'],
    [1234567.5, { groupSign: 'space' }, '1 234 567.5'],
    [1500, { unit: 'm', showUnit: true }, '1.5 m'],
    [4.5, { format: '%.3f' }, '4.500'],
    [4.5004, { format: '~%.3w mm' }, '~4.5 mm'],
    [12.345, { format: '%.3g' }, '12.3'],
    [12345, { format: '%.3g' }, '12345'],
    [12.5, { format: '%8.1e' }, '1.3E+01'],
    [12345, { notation: 'scientific' }, '1.23E+04'],
    [9996, { notation: 'scientific', trailingZeros: true }, '1.00E+04'],
    [0.0125, { notation: 'scientific', decimals: 1 }, '1.3E-02'],
  ])('%d with %j is %s', (size, value, text) => expect(written(size, value)).toBe(text));

  test('a half survives the subtraction of large coordinates', () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 1e8 }), fc.integer({ min: 100, max: 99_999 }), (start, hundredths) => {
        const [from, to] = [start / 1000, (start + 10 * hundredths + 5) / 1000];
        const { text } = one({ type: 'linear', from: [from, 0], to: [to, 0], at: [from, 9] });
        expect(Math.round(Number(text.replace(',', '.')) * 100)).toBe(hundredths + 1);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test('a negative value that rounds to zero has no sign, and is reported', () => {
    const layout = sheet({ dimensions: [length(0.001, { inverted: true })] });
    expect(layout.dimensions[0].text).toBe('0');
    expect(layout.warnings.map(({ message }) => message)).toEqual([
      'dimensions[0] measures -0.001, which is shown as 0',
    ]);
  });
});

describe('inches and feet', () => {
  test.each([
    [2.375, { notation: 'fraction' }, '2 3/8'],
    [0.25, { notation: 'fraction' }, '1/4'],
    [4.99, { notation: 'fraction' }, '5'],
    [2.375, { notation: 'fraction', fractionStyle: 'stacked' }, '2 3/8'],
    [59.98, { notation: 'feet-inches' }, `5'-0"`],
    [59.93, { notation: 'feet-inches' }, `4'-11 15/16"`],
    [24.5, { notation: 'feet-inches', zeroInches: false }, `2'-0 1/2"`],
    [48, { notation: 'feet-inches', zeroInches: false }, `4'`],
    [9.75, { notation: 'feet-inches' }, `9 3/4"`],
    [9, { notation: 'feet-inches', zeroFeet: true }, `0'-9"`],
    [23.9996, { notation: 'feet-decimal-inches' }, `2'-0.000"`],
    [12.5, { notation: 'feet-decimal-inches', decimals: 1 }, `1'-0.5"`],
  ])('%d in with %j is %s', (size, value, text) => expect(written(size, value, 'ansi', 'in')).toBe(text));
});

describe('angles', () => {
  test.each([
    [33.333, {}, '33.33°'],
    [12 + 59 / 60 + 59.7 / 3600, { notation: 'dms', decimals: 0 }, '13°0′0″'],
    [8 + 12.25 / 3600, { notation: 'dms', decimals: 1 }, '8°0′12.3″'],
    [40.5, { notation: 'dms', decimals: 0, zeroParts: false }, '40°30′'],
    [40.999, { notation: 'dms', decimals: 0, smallestPart: 'minutes' }, '41°0′'],
    [90, { notation: 'radians', decimals: 3 }, '1.571 rad'],
    [45, { notation: 'gradians' }, '50 gon'],
    [45, { format: '%.1f' }, '45.0°'],
  ])('%d° with %j is %s', (degrees, settings, text) => {
    expect(one(angle(degrees), standard('jis', { angle: settings })).text).toBe(text);
  });
});

describe('the length factor', () => {
  const tenfold = standard('jis', { value: { factor: 10 } });
  test('acts once on lengths, and not on angles or tolerances', () => {
    expect(one({ type: 'diameter', center: [0, 0], radius: 2, at: [9, 9] }, tenfold).text).toBe('φ40');
    expect(one(angle(30), tenfold).text).toBe('30°');
    expect(one(length(4, { tolerance: { upper: 0.1, lower: -0.1 } }), tenfold).text).toBe('40 ±0.1');
  });
  test("of a dimension replaces the standard's", () =>
    expect(one(length(56, { factor: 0.5 }), tenfold).value).toBe(28));
  test('is not the scale', () => expect(one(length(9000), undefined, { scale: '1:50' }).text).toBe('9000'));
});

describe('texts', () => {
  test.each([
    [{ text: '2× <> <min> & "$dim"' }, '2× 30 <min> & "30"'],
    [{ text: 'SEE NOTE' }, 'SEE NOTE'],
    [{ text: '⌀<>', feature: 'diameter' }, '⌀30'],
    [{ feature: 'sphere-radius' }, 'SR30'],
    [{ feature: 'thickness' }, 't=30'],
    [{ feature: 'square', count: 4 }, '4× □30'],
    [{ pitches: 4 }, '4× 7,5 (=30)'],
    [{ reference: true }, '(30)'],
    [{ inverted: true }, '-30'],
    [{ half: true }, '60'],
    [{ fake: 300 }, '300'],
    [
      { texts: { upper: 'U', before: 'B', insert: 'I', after: 'A', lower: 'L' }, tolerance: { fit: 'h6' } },
      'U\nB 30 I h6 A\nL',
    ],
  ])('%j reads %s', (fields, text) => expect(one(length(30, fields)).text).toBe(text));

  test('a fake value leaves the measured one in the layout', () =>
    expect(one(length(30, { fake: 300 })).value).toBe(30));

  test('a typed number among converted ones is marked with its unit', () => {
    const layout = sheet(
      { dimensions: [length(15.98, { text: '(16)' }), length(25.4, { text: '1.00' })] },
      standard('ansi'),
    );
    expect(layout.dimensions.map(({ text }) => text)).toEqual(['(16 mm)', '1.00']);
    expect(layout.warnings.map(({ code }) => code)).toEqual(['typed-value']);
  });

  test('a note that names the old unit is reported when values are converted', () => {
    const drawing = { shapes: [{ type: 'text', at: [0, -40], text: 'All sizes in mm' }], dimensions: [length(30)] };
    expect(sheet(drawing, standard('ansi')).warnings.map(({ code }) => code)).toEqual(['unconverted-text']);
    expect(sheet(drawing, standard('ansi-mm')).warnings).toEqual([]);
  });
});
