import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { evaluateFormula } from '../../src/expression/evaluate.js';
import { parseFormula } from '../../src/expression/parse.js';
import { degrees, describeValue, FormulaError, kindOf, millimetres, plain } from '../../src/expression/quantity.js';

const variables = new Map(
  Object.entries({
    H: millimetres(3.5),
    A: plain(2),
    W: millimetres(10),
    t: millimetres(2),
    m: plain(4),
    e: plain(7),
    A1: plain(2),
    A2: plain(4),
    A3: plain(4),
    A4: plain(6),
    B1: plain(10),
    B2: plain(20),
    Höhe: plain(9),
    'text.height': millimetres(5),
    'My Sketch.A': plain(8),
    SIZES: [millimetres(2.5), millimetres(3.5), millimetres(5)],
    GRID: [[plain(1), plain(2)]],
    NONE: [],
    FONT: 'iso',
    LONG: 'x'.repeat(6000),
  }),
);

function lookup(name) {
  if (!variables.has(name)) throw new ReferenceError(`unknown ${name}`);
  return variables.get(name);
}

const run = (text, isDefined?) => evaluateFormula(parseFormula(text), lookup, isDefined);
const gives = (cases) => test.each(cases)('%s is %s', (text, result) => expect(describeValue(run(text))).toBe(result));

describe('arithmetic', () =>
  gives([
    ['1 + 2 * 3', '7'],
    ['10 - 3 - 2', '5'],
    ['12 / 3 / 2', '2'],
    ['-2^2', '-4'],
    ['2^3^2', '512'],
    ['2^-1', '0.5'],
    ['2 * -+3', '-6'],
    ['-7 % 3', '-1'],
    ['1,5 + 1,0', '2.5'],
    ['.5 + 1e-3', '0.501'],
    ['log(e)', '1'],
    ['true + true + false', '2'],
  ]));

describe('units and names', () =>
  gives([
    ['2mm+4mm', '6 mm'],
    ['2 * H', '7 mm'],
    ['W * t / A', '10 mm^2'],
    ['1 in / 1 mm', '25.4'],
    ['7 mm / H', '2'],
    ['10 mm / m', '2.5 mm'],
    ['2 H', '2 H'],
    ['pi rad / 3', '60 deg'],
    ['3*pi/2 rad', '270 deg'],
    ['1/8 in', '3.175 mm'],
    ['-1/8"', '-3.175 mm'],
    ['1 in / 1/8 in', '8'],
    ['H * 2 / 1 mm', '7'],
    ['H/2/1mm', '1.75'],
    ['W^2/4 mm', '25 mm'],
    ['1/2^2', '0.25'],
    ['1 1/2 in', '38.1 mm'],
    [`2 * 1' 2 1/2"`, '736.6 mm'],
    ['1 ft - 2 in', '254 mm'],
    [`30°15'36"`, '30.26 deg'],
    ['30° + 30′ + 36″', '30.51 deg'],
    ['(1 + 2) cm', '30 mm'],
    ['max(1; 2) in', '50.8 mm'],
    ['2 cm^2', '200 mm^2'],
    ['2 cm³', '2000 mm^3'],
    ['(2 cm)^2', '400 mm^2'],
    ['2 m^-1', '0.002 mm^-1'],
    ['5 N / 1 mm^2', '5000000 Pa'],
    ['text.height + Höhe * 1 mm', '14 mm'],
    ['<<My Sketch>>.<<A>> + <<e>>', '15'],
    ['1<<<A>>', '1'],
    ['SIZES[A - 1]', '3.5 mm'],
    ['GRID[0][1] mm', '2 mm'],
  ]));

describe('floating-point noise', () =>
  gives([
    ['0.1 + 0.2', '0.3'],
    ['0.1 + 0.2 == 0.3', '1'],
    ['0.1 + 0.2 > 0.3', '0'],
    ['0.1 + 0.2 - 0.3', '0'],
    ['1000.1 - 1000', '0.1'],
    ['1 / 3', '0.3333333333333333'],
    ['1 / 3 * 3', '1'],
    ['1.000000001 > 1', '1'],
    ['1e15 + 1 > 1e15', '1'],
    ['1e-20 == 0', '0'],
    ['floor(0.3 / 0.1)', '3'],
    ['ceil(1.1 * 100)', '110'],
    ['round(1.005 * 100)', '101'],
    ['0.3 % 0.1', '0'],
    ['mod(5.3; 1)', '0.3'],
    ['sqrt(2)^2', '2'],
  ]));

describe('functions', () =>
  gives([
    ['cos(60)', '0.5'],
    ['cos(pi rad / 3)', '0.5'],
    ['sin(pi rad)', '0'],
    ['sin(-210°)', '0.5'],
    ['cos(270)', '0'],
    ['tan(135)', '-1'],
    ['asin(0.5)', '30 deg'],
    ['acos(-1)', '180 deg'],
    ['atan(1)', '45 deg'],
    ['360deg - atan2(1 mm; -1 mm)', '225 deg'],
    ['sinh(log(2))', '0.75'],
    ['cosh(log(2))', '1.25'],
    ['tanh(log(2))', '0.6'],
    ['exp(0) + log10(1000)', '4'],
    ['pow(8 mm^3; 1/3)', '2 mm'],
    ['sqrt(2,25 mm^2)', '1.5 mm'],
    ['abs(-H)', '3.5 mm'],
    ['round(2.5)', '3'],
    ['round(-2.5)', '-3'],
    ['round(H)', '4 mm'],
    ['trunc(-2.7)', '-2'],
    ['max(1,5; 2,5)', '2.5'],
    ['max(1, 2)', '2'],
    ['min(1,5, 2,5)', '1.5'],
    ['max(abs(1,5))', '1.5'],
    ['sum(A1:A4)', '16'],
    ['sum(B2: A1; 1)', '37'],
    ['sum(true ? A1:A4)', '2'],
    ['average(A1:A4)', '4'],
    ['stddev(1 mm; 3 mm; 5 mm)', '2 mm'],
    ['count(A1:A4; SIZES; NONE)', '7'],
    ['max(SIZES)', '5 mm'],
  ]));

describe('conditions and texts', () =>
  gives([
    ['5 + ((2 mm > 1 mm) ? 1 : 0)', '6'],
    ['A <= 1 ? 10 : A >= 2 ? 20 : 30', '20'],
    ['A != 2 ? MISSING : 1', '1'],
    ['A ? 1 : 1 / 0', '1'],
    ['H > 1/8" ? "bold" : "regular"', '"bold"'],
    ['FONT + "-\\"b\\""', '"iso-\\"b\\""'],
    ['FONT == "iso"', '1'],
    ['FONT != "iso"', '0'],
  ]));

test.each([
  ['2 mm + 4', '+ needs matching units, not 2 mm and 4'],
  ['2 H - H', '- needs matching units, not 2 H and 3.5 mm'],
  ['1 / 8 in + H', 'unit'],
  ['H > 3', 'unit'],
  ['H % 2', 'unit'],
  ['max(H; 2)', 'unit'],
  ['atan2(H; 2)', 'unit'],
  ['sin(H)', 'unit'],
  ['log(H)', 'unit'],
  ['sqrt(H)', 'unit'],
  ['10^3 mm', 'unit'],
  ['(H) in', 'unit'],
  ['round(2 N)', 'unit'],
  ['(1 mm)^100', 'unit'],
  ['1 / (0.1 + 0.2 - 0.3)', 'division by zero'],
  ['1 % 0', 'division by zero'],
  ['0^-1', 'division by zero'],
  ['1e308 * 10', 'too large'],
  ['(-8)^0.5', 'negative'],
  ['sqrt(-1)', 'sqrt(-1) has no finite value'],
  ['log(0)', 'no finite value'],
  ['asin(1.01)', 'no finite value'],
  ['tan(pi rad / 2)', 'no finite value'],
  ['atan2(0; 0)', 'no finite value'],
  ['stddev(1)', 'no finite value'],
  ['sum(NONE)', 'at least one value'],
  ['FONT + 1', 'two texts or two numbers'],
  ['FONT < "z"', 'needs a number'],
  ['FONT ? 1 : 0', 'a condition needs a number'],
  ['LONG + LONG', 'longer than 10000'],
  ['SIZES * 2', 'a list of 3 items'],
  ['SIZES[3]', 'no item 3'],
  ['SIZES[0.5]', 'no item 0.5'],
  ['SIZES["constructor"]', 'an index needs a number'],
  ['FONT[0]', 'not a list'],
])('%s is refused: %s', (text, message) => {
  expect(() => run(text)).toThrow(FormulaError);
  expect(() => run(text)).toThrow(message);
});

test.each(['HEIGTH', 'constructor', '__proto__', 'SIZES.length'])('the lookup alone decides about %s', (name) => {
  expect(() => run(`1 + ${name}`)).toThrow(new ReferenceError(`unknown ${name}`));
});

test('knowing the variables, it refuses words that could be read two ways', () => {
  const isDefined = (name) => variables.has(name);
  expect(() => run('2 m', isDefined)).toThrow('m is read as a unit here, but is also a variable');
  expect(() => run('2 * e', isDefined)).toThrow('e is read as a constant');
  expect(() => run('10 mm / km', isDefined)).toThrow('there is no variable km');
  expect(run('2 mm * m * <<e>>', isDefined)).toEqual(millimetres(56));
});

test('a long row of dependent formulas ends in an error, and leaves no trace', () => {
  const formula = parseFormula('1 + NEXT');
  const row = (length) => (length === 0 ? plain(0) : evaluateFormula(formula, () => row(length - 1)));
  expect(() => row(100_000)).toThrow('too many formulas');
  expect(row(250)).toEqual(plain(250));
});

test('a result is never -0', () => {
  for (const text of ['-0', '0 * -1', 'round(-0.2)', 'sin(-180)', '-4 % 2']) expect(run(text)).toEqual(plain(0));
});

test('sums and products of decimals are the exact decimals', () => {
  const digits = fc.integer({ min: -999_999, max: 999_999 });
  fc.assert(
    fc.property(digits, digits, (a, b) => {
      expect(run(`${a / 1000} + ${b / 1000}`)).toEqual(plain((a + b) / 1000));
      expect(run(`${a / 1000} * ${b / 1000}`)).toEqual(plain((a * b) / 1e6 + 0));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('the trigonometry agrees with that in radians', () => {
  fc.assert(
    fc.property(fc.double({ min: -1000, max: 1000, noNaN: true }), (angle) => {
      expect(run(`sin(${angle})`).value).toBeCloseTo(Math.sin((angle * Math.PI) / 180), 11);
      expect(run(`cos(${angle})`).value).toBeCloseTo(Math.cos((angle * Math.PI) / 180), 11);
    }),
    { seed: 2, numRuns: 500 },
  );
});

test('a described quantity parses back', () => {
  const dimension = fc.array(fc.constantFrom(0, 0, 0, 0, 1, -2), { minLength: 8, maxLength: 8 });
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: -30, max: 30 }), dimension, (digits, exponent, dimension) => {
      const quantity = { value: Number(`${digits}e${exponent}`), dimension };
      expect(run(describeValue(quantity))).toEqual(quantity);
    }),
    { seed: 3, numRuns: 500 },
  );
});

test('kindOf tells the kinds apart', () => {
  expect([plain(1), millimetres(1), degrees(1), run('1 kg')].map(kindOf)).toEqual([
    'number',
    'length',
    'angle',
    'other',
  ]);
});

test('any run of tokens gives a finite value or a FormulaError', () => {
  const token = fc.constantFrom(
    ...`1 0 2,5 1e300 pi H in ° ' " ( ) [ ] + - * / % ^ ? : ; , < max( tan( SIZES`.split(' '),
    ' ',
  );
  fc.assert(
    fc.property(fc.array(token, { maxLength: 7 }), (tokens) => {
      let outcome;
      try {
        outcome = describeValue(
          evaluateFormula(parseFormula(tokens.join('')), (name) => variables.get(name) ?? plain(1)),
        );
      } catch (error) {
        expect(error).toBeInstanceOf(FormulaError);
        outcome = error.message;
      }
      expect(outcome).not.toMatch(/NaN|Infinity|undefined/);
    }),
    { seed: 4, numRuns: 3000 },
  );
});
