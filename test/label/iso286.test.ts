import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fitDeviations, isFitClass } from '../../src/label/iso286.js';

describe('fitDeviations', () => {
  test.each([
    ['H7', 25, 0.021, 0],
    ['h6', 25, 0, -0.013],
    ['f7', 30, -0.02, -0.041],
    ['f7', 30.001, -0.025, -0.05],
    ['F8', 50, 0.064, 0.025],
    ['a11', 45, -0.32, -0.48],
    ['CD8', 10, 0.078, 0.056],
    ['js7', 25, 0.0105, -0.0105],
    ['JS01', 2, 0.00015, -0.00015],
    ['h01', 500, 0, -0.004],
    ['H0', 10, 0.0006, 0],
    ['h12', 5, 0, -0.12],
    ['h16', 5, 0, -0.75],
    ['H18', 3150, 33, 0],
    ['j6', 25, 0.009, -0.004],
    ['j8', 3, 0.008, -0.006],
    ['J7', 25, 0.012, -0.009],
    ['k3', 25, 0.004, 0],
    ['k6', 25, 0.015, 0.002],
    ['k8', 25, 0.033, 0],
    ['K7', 25, 0.006, -0.015],
    ['K8', 25, 0.01, -0.023],
    ['K7', 600, 0, -0.07],
    ['K9', 3, 0, -0.025],
    ['M6', 250, -0.008, -0.037],
    ['M6', 300, -0.009, -0.041],
    ['M9', 25, -0.008, -0.06],
    ['N8', 25, -0.003, -0.036],
    ['N9', 3, -0.004, -0.029],
    ['N9', 25, 0, -0.052],
    ['N9', 600, -0.044, -0.219],
    ['P7', 3, -0.006, -0.016],
    ['P7', 25, -0.014, -0.035],
    ['P8', 25, -0.022, -0.055],
    ['t6', 25, 0.054, 0.041],
    ['u6', 3150, 3.335, 3.2],
    ['v6', 15, 0.05, 0.039],
    ['y7', 20, 0.084, 0.063],
    ['ZC11', 500, -2.6, -3],
  ])('%s at %d mm is %d / %d', (fit, size, upper, lower) => {
    expect(fitDeviations(fit, size)).toEqual({ upper, lower });
  });

  test('floating-point noise does not move a size into the next range', () => {
    expect(fitDeviations('H7', 30.000000000000004)).toEqual({ upper: 0.021, lower: 0 });
  });

  test.each([
    ['Q7', 20, 'there is no letter Q'],
    ['Js7', 20, 'write a letter and a grade'],
    ['H7/g6', 20, 'write a letter and a grade'],
    ['H19', 20, 'there is no grade 19'],
    ['H07', 20, 'there is no grade 07'],
    ['J5', 20, 'J has only the grades 6 to 8'],
    ['H7', 0, 'over 0 up to 3150 mm'],
    ['H7', 3151, 'over 0 up to 3150 mm'],
    ['H7', NaN, 'over 0 up to 3150 mm'],
    ['a11', 1, 'start over 1 mm'],
    ['h14', 1, 'start over 1 mm'],
    ['t6', 24, 'not defined at 24 mm'],
    ['cd8', 11, 'not defined at 11 mm'],
    ['j8', 4, 'not defined at 4 mm'],
    ['K9', 4, 'not defined at 4 mm'],
    ['P2', 20, 'not defined at 20 mm'],
    ['h01', 501, 'not defined at 501 mm'],
    ['ZC11', 501, 'not defined at 501 mm'],
  ])('%s at %d mm is refused: %s', (fit, size, reason) => {
    const compute = () => fitDeviations(fit, size);
    expect(compute).toThrow(RangeError);
    expect(compute).toThrow(fit);
    expect(compute).toThrow(reason);
  });

  test('a hole-basis fit and its shaft-basis twin have the same interference', () => {
    const letters = fc.constantFrom('p', 'r', 's', 'u', 'x', 'z', 'za', 'zb', 'zc');
    fc.assert(
      fc.property(letters, fc.integer({ min: 3, max: 7 }), fc.integer({ min: 4, max: 500 }), (letter, grade, size) => {
        const least = (hole, shaft) =>
          fitDeviations(shaft + (grade - 1), size).lower - fitDeviations(hole + grade, size).upper;
        expect(least(letter.toUpperCase(), 'h')).toBeCloseTo(least('H', letter), 9);
      }),
      { seed: 286 },
    );
  });
});

test('isFitClass accepts only letters and grades that exist together', () => {
  expect(['H7', 'js6', 'ZC11', 'h01', 'h0', 'j5'].filter((text) => !isFitClass(text))).toEqual([]);
  expect(['', 'H', '7', 'Q7', 'i7', 'H19', 'h00', 'j9', 'Zc7', ' H7', 'constructor7'].filter(isFitClass)).toEqual([]);
});
