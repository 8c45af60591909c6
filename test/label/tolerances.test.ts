import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { angle, errorsOf, length, one, sheet, standard } from '../helpers.js';

const toleranced = (size, upper, lower, base, settings = {}, unit = 'mm') =>
  one(length(size, { tolerance: { upper, lower } }), standard(base, settings), { unit }).text;
const LIMITS = { tolerance: { display: 'limits' } };

describe('deviations and limits', () => {
  test.each([
    [[45, 0.3, -0.3, 'iso'], '45 ±0,3'],
    [[45, 0.2, -0.05, 'ansi-mm'], '45 +0.20/-0.05'],
    [[45, 0.2, -0.05, 'jis', { tolerance: { equalDecimals: false } }], '45 +0.2/-0.05'],
    [[45, 0, -0.016, 'iso'], '45 0/-0,016'],
    [[45, 0.05, 0.025, 'iso'], '45 +0,050/+0,025'],
    [[0.75, 0, -0.002, 'ansi', {}, 'in'], '.750 +.000/-.002'],
    [[0.75, 0.0005, -0.0005, 'ansi', {}, 'in'], '.7500 ±.0005'],
    [[2, 0.01, -0.01, 'ansi', {}, 'in'], '2.000 ±.010'],
    [[8, 0.1, -0.025, 'jis', LIMITS], '8.100/7.975'],
    [[8, 0.1, -0.1, 'jis', { tolerance: { display: 'limits', limitLayout: 'inline' } }], '7.9 – 8.1'],
    [[30, 0.125, -0.125, 'ansi', { value: { notation: 'feet-inches' } }, 'in'], `2'-6" ±1/8"`],
    [[3.5, 1 / 64, -1 / 64, 'ansi', { value: { notation: 'fraction' } }, 'in'], '3 1/2 ±1/64'],
    [[3.5, 0.01, -0.01, 'ansi', { value: { notation: 'fraction' } }, 'in'], '3.500 ±.010'],
    [[1500, 0.5, -0.5, 'jis', { value: { unit: 'm' } }], '1.5 ±0.0005'],
  ])('%j reads %s', (args, text) => expect(toleranced(...args)).toBe(text));

  test.each([
    ['decimals', [18, 0.004, -0.004, 'jis', { value: { decimals: 0 } }], '18 ±0.004'],
    ['decimals, in the value', [18.04, 0.02, -0.02, 'jis', { value: { decimals: 1 } }], '18.04 ±0.02'],
    [
      'decimals, where the value has more than the tolerance',
      [12.75, 0.1, -0.1, 'jis', { value: { decimals: 0 } }],
      '12.75 ±0.1',
    ],
    ['a step', [20.2, 0.1, -0.1, 'jis', { value: { step: 0.5 } }], '20.2 ±0.1'],
    ['a format', [20, 0.025, -0.025, 'jis', { tolerance: { upperFormat: '%.1f' } }], '20 ±0.025'],
  ])('nothing is rounded away by %s', (_name, args, text) => expect(toleranced(...args)).toBe(text));

  test('converted limits round inward, and lose little', () => {
    const micrometres = (most) => fc.integer({ min: -most, max: most }).map((count) => count / 1000);
    const [asLimits, asDeviations] = [standard('ansi', LIMITS), standard('ansi')];
    fc.assert(
      fc.property(fc.integer({ min: 20, max: 20_000 }), micrometres(500), micrometres(500), (tenths, a, b) => {
        fc.pre(a !== b);
        const [size, upper, lower] = [tenths / 10, Math.max(a, b), Math.min(a, b)];
        const dimension = length(size, { tolerance: { upper, lower } });
        const [nominal, deviations] = one(dimension, asDeviations).text.split(' ');
        const offsets = deviations.startsWith('±')
          ? [deviations.slice(1), `-${deviations.slice(1)}`]
          : deviations.split('/');
        const readings = [
          one(dimension, asLimits).text.split('/').map(Number),
          offsets.map((offset) => Number(nominal) + Number(offset)),
        ];
        for (const [high, low] of readings) {
          expect(high * 25.4).toBeLessThanOrEqual(size + upper + 1e-7);
          expect(low * 25.4).toBeGreaterThanOrEqual(size + lower - 1e-7);
          expect((high - low) * 25.4).toBeGreaterThanOrEqual(0.69 * (upper - lower));
        }
      }),
      { seed: 2, numRuns: 400 },
    );
  });

  test('a dual value carries its own converted tolerance', () => {
    expect(toleranced(50, 0.1, -0.1, 'jis', { dual: { show: true } })).toBe('50 ±0.1 [1.9685 ±0.0039]');
    expect(one(length(38.1), standard('jis', { dual: { show: true, decimals: 2, layout: 'below' } })).text).toBe(
      '38.1 [1.50]',
    );
  });

  test.each([
    [{}, 0.5, '30° ±0.5°'],
    [{ angle: { notation: 'dms', zeroParts: false } }, 1 / 6, '30° ±0°10′'],
    [{ tolerance: { degreeSign: false } }, 1, '30° ±1'],
    [{ tolerance: { padValue: true } }, 0.5, '30.0° ±0.5°'],
  ])('an angle with %j', (settings, upper, text) => {
    expect(one(angle(30, { tolerance: { upper, lower: -upper } }), standard('jis', settings)).text).toBe(text);
  });

  test('stacked deviations line up at their decimal signs, or at their signs', () => {
    const starts = (align) =>
      one(length(60, { tolerance: { upper: 10.5, lower: -0.5 } }), standard('iso', { tolerance: { align } }))
        .primitives.filter(({ kind }) => kind === 'text')
        .slice(1);
    const [upper, lower] = starts('decimal');
    expect(upper.at[0] + upper.width).toBeCloseTo(lower.at[0] + lower.width);
    expect(starts('sign')[0].at[0]).toBeCloseTo(starts('sign')[1].at[0]);
  });
});

describe('fits', () => {
  const fitted = (size, fit, display, base = 'jis') =>
    one(length(size, { tolerance: { fit } }), standard(base, { fit: { display } }));

  test.each([
    ['class', '40 g6'],
    ['deviations', '40 -0.009/-0.025'],
    ['limits', '39.991/39.975'],
    ['class-deviations', '40 g6 (-0.009/-0.025)'],
    ['class-limits', '40 g6 (39.991/39.975)'],
    ['limits-class', '39.991/39.975 (g6)'],
  ])('as %s', (display, text) => {
    expect(fitted(40, 'g6', display)).toMatchObject({ text, deviations: { upper: -0.009, lower: -0.025 } });
  });

  test('the size that is written picks the range', () => {
    expect(fitted(30.0003, 'H7', 'class-deviations').text).toBe('30 H7 (+0.021/0)');
    expect(fitted(30.01, 'H7', 'class-deviations').text).toBe('30.01 H7 (+0.025/0)');
  });

  test('in inches the class never stands alone', () => {
    expect(fitted(40, 'H7', 'class', 'ansi').text).toBe('1.5748 H7 (1.57578/1.57481)');
  });

  test('a drawing in inches gets its deviations in inches', () => {
    expect(one(length(1, { tolerance: { fit: 'h9' } }), undefined, { unit: 'in' }).deviations.lower).toBeCloseTo(
      -0.052 / 25.4,
      9,
    );
  });

  test('a pair has both classes and no single deviations', () => {
    expect(fitted(40, 'H7/g6', 'class')).toMatchObject({ text: '40 H7/g6', deviations: undefined });
  });

  test('typed deviations stay beside their class, with a warning if they differ', () => {
    const layout = sheet({ dimensions: [length(40, { tolerance: { fit: 'H7', upper: 0.02, lower: 0 } })] });
    expect(layout.dimensions[0].text).toBe('40 H7 (+0,02/0)');
    expect(layout.warnings[0].message).toContain('which are 0.025 and 0');
  });
});

describe('general tolerances', () => {
  test('are looked up by size, and by the shorter leg of an angle', () => {
    expect(one(length(31, { tolerance: { general: true } })).text).toBe('31 ±0,3');
    expect(one(angle(60, { tolerance: { general: true } })).text).toBe('60° ±0,5°');
  });
  test('can stand on every value but basic and reference ones', () => {
    const dimensions = [length(20), length(20, { basic: true }), length(20, { reference: true })];
    const { dimensions: drawn } = sheet(
      { dimensions },
      standard('iso', { generalTolerance: { onValues: true, class: 'c' } }),
    );
    expect(drawn.map(({ text }) => text)).toEqual(['20 ±0,5', '20', '(20)']);
  });
});

test.each([
  [{ tolerance: { upper: 0, lower: 0.2 } }, 'upper deviation 0 is below its lower one 0.2'],
  [{ tolerance: { upper: 0.2 } }, 'only one deviation'],
  [{ tolerance: { fit: 'W7' } }, 'W7'],
  [{ tolerance: { fit: 'g6/H7' } }, 'not a hole and a shaft'],
  [{ tolerance: { fit: 'H7', general: true } }, 'two kinds'],
  [{ tolerance: { fit: 'H7' }, basic: true }, 'is basic'],
  [{ tolerance: { general: true }, factor: 1000 }, 'no general tolerance'],
])('%j is refused', (fields, words) => {
  expect(errorsOf(() => one(length(20, fields)))).toEqual([expect.stringContaining(words)]);
});

describe('nothing changes its meaning on the way to the label', () => {
  test.each([
    [30.004, '30 ±0,2'],
    [6.004, '6 ±0,1'],
    [30.04, '30,04 ±0,3'],
  ])('the general tolerance of %d is that of the size written', (size, text) => {
    expect(one(length(size, { tolerance: { general: true } })).text).toBe(text);
  });

  test('minutes of arc stay minutes', () => {
    expect(one(angle(30, { tolerance: { upper: "10'", lower: '-10′' } })).text).toBe('30° ±0°10′');
  });

  test.each([
    [0.3125, 'in', standard('ansi'), '.3125'],
    [15, 'mm', standard('ansi'), '.5906'],
    [12.5, 'mm', standard('iso', { value: { decimals: 0, step: 5 } }), '12,5'],
    [Math.PI, 'mm', standard('iso'), '3,14'],
  ])('a basic %d %s keeps its digits', (size, unit, under, text) =>
    expect(one(length(size, { basic: true }), under, { unit }).text).toBe(text),
  );

  test('typed deviations and sizes beside a converted value are marked or reported', () => {
    const dimensions = [
      length(50, { tolerance: { upperText: '+0.1', lowerText: '0' } }),
      length(50, { texts: { after: 'x 20 DEEP' } }),
      length(50, { text: '4X <> AT 45°' }),
    ];
    const layout = sheet({ dimensions }, standard('ansi'));
    expect(layout.dimensions[0].text).toBe('1.969 +0.1 mm/0');
    expect(layout.warnings.map(({ pointer }) => pointer)).toEqual(['/dimensions/0', '/dimensions/1']);
  });

  test('a second value does not hide that the first reads zero', () => {
    expect(
      sheet({ dimensions: [length(10)] }, standard('ansi', { value: { step: 5 }, dual: { show: true } })).warnings,
    ).toMatchObject([{ code: 'zero-value' }]);
  });

  test('millimetres beside inches keep their own zero rules', () => {
    expect(toleranced(1, 0.002, 0, 'ansi', { dual: { show: true } }, 'in')).toBe('1.000 +.002/-.000 [25.4 +0.05/0]');
  });

  test("a thread's pitch stays before its class", () =>
    expect(one(length(50, { text: 'M<>x1', tolerance: { fit: 'g6' } })).text).toBe('M50x1 g6'));

  test('the limits of a pair keep their classes', () => {
    expect(one(length(40, { tolerance: { fit: 'H7/h6' } }), standard('jis', { fit: { display: 'limits' } })).text).toBe(
      '40 H7 (40.025/40.000)/h6 (40.000/39.984)',
    );
  });
});
