import { expect, test } from 'vitest';
import { generalTolerance, generalToleranceRanges } from '../../src/label/iso2768.js';

test.each([
  ['m', 0.5, 'linear', 0.1],
  ['m', 0.49, 'linear', undefined],
  ['m', 30, 'linear', 0.2],
  ['m', 30.000000000000004, 'linear', 0.2],
  ['m', 30.001, 'linear', 0.3],
  ['c', 4000, 'linear', 4],
  ['c', 4001, 'linear', undefined],
  ['f', 2001, 'linear', undefined],
  ['v', 3, 'linear', undefined],
  ['v', 3.1, 'linear', 0.5],
  ['m', NaN, 'linear', undefined],
  ['f', 0.5, 'broken-edge', 0.2],
  ['v', 6, 'broken-edge', 1],
  ['c', 9000, 'broken-edge', 2],
  ['m', 0, 'angular', undefined],
  ['m', 0.2, 'angular', 1],
  ['c', 10, 'angular', 1.5],
  ['f', 100, 'angular', 1 / 3],
  ['m', 401, 'angular', 1 / 12],
] as const)('class %s at %d mm, %s, is ±%s', (toleranceClass, size, feature, expected) => {
  expect(generalTolerance(toleranceClass, size, feature)).toBe(expected);
});

test('sizes are linear unless said otherwise', () => {
  expect(generalTolerance('f', 100)).toBe(0.15);
});

test('the ranges leave out the gaps of the table', () => {
  expect(generalToleranceRanges('v')[0]).toEqual({ over: 3, upTo: 6, tolerance: 0.5 });
  expect(generalToleranceRanges('f').at(-1)).toEqual({ over: 1000, upTo: 2000, tolerance: 0.5 });
  expect(generalToleranceRanges('m').map(({ tolerance }) => tolerance)).toEqual([0.1, 0.1, 0.2, 0.3, 0.5, 0.8, 1.2, 2]);
});
