import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseQuantity } from '../../src/expression/literal.js';
import { degrees, millimetres, plain } from '../../src/expression/quantity.js';

test.each([
  ['3.5', plain(3.5)],
  ['1/2', plain(0.5)],
  ['-0', plain(0)],
  [' 3,5 mm ', millimetres(3.5)],
  ['+1e-3 m', millimetres(1)],
  ['−2\u00A0mm', millimetres(-2)],
  ['5 \u00B5m', millimetres(0.005)],
  ['5 \u03BCm', millimetres(0.005)],
  ['.125in', millimetres(3.175)],
  ['0.12 in', millimetres(3.048)],
  ['1/8"', millimetres(3.175)],
  ['1 / 8 in', millimetres(3.175)],
  ['1 1/2 in', millimetres(38.1)],
  [`1-1/2''`, millimetres(38.1)],
  ['1½”', millimetres(38.1)],
  ['2 ft', millimetres(609.6)],
  [`1'-2 1/2"`, millimetres(368.3)],
  [`1'-2-1/2"`, millimetres(368.3)],
  ['−1′ - 2″', millimetres(-355.6)],
  ['1 ft 2 in', millimetres(355.6)],
  ['30°', degrees(30)],
  ['-30°15′36″', degrees(-30.26)],
  ['100 gon', degrees(90)],
  ['0.5 rad', degrees(90 / Math.PI)],
])('%s', (text, quantity) => {
  expect(parseQuantity(text)).toEqual(quantity);
});

test.each([
  '',
  'mm',
  'pi',
  '3.',
  '1,2,3',
  '1 000',
  '1:2',
  '1-2',
  '1 + 2',
  '1/0',
  '1 3/2',
  '2 px',
  '1e999',
  `1'-2`,
  `2" 1'`,
  '--2',
])('%j is not a quantity', (text) => expect(parseQuantity(text)).toBeUndefined());

test('inches convert with no noise', () => {
  fc.assert(
    fc.property(fc.nat(99_999_999), (n) => {
      expect(parseQuantity(`${n / 1e4} in`)).toEqual(millimetres((n * 254) / 1e5));
    }),
    { seed: 5, numRuns: 1000 },
  );
});
