import { describe, expect, test } from 'vitest';
import { angle, errorsOf, length, one, piecesOf, rounded, sheet, standard } from '../helpers.js';

const ANSI = standard('ansi-mm');
const pointing = (dimension) => dimension.terminators.map(({ rotation }) => Math.abs(Math.round(rotation)));
const texts = (dimension, under) => sheet({ dimensions: [dimension] }, under).dimensions.map(({ text }) => text);

describe('linear', () => {
  test.each([
    ['aligned', 65],
    ['horizontal', 25],
    ['vertical', 60],
    [180, 25],
    [-90, 60],
  ])('%s measures %d', (direction, value) => {
    expect(one({ type: 'linear', from: [5, 5], to: [30, 65], at: [-20, 80], direction }).value).toBe(value);
  });

  test('ISO has the label over a whole line', () => {
    const drawn = one(length(50));
    expect(drawn.lines).toEqual([
      [0, 0, 0, 12],
      [50, 0, 50, 12],
      [0, 10, 50, 10],
    ]);
    expect(drawn.label).toMatchObject({ center: [25, 12.75], rotation: 0, height: 3.5 });
  });

  test('ANSI has a level label in a break, and a gap at the part', () => {
    const drawn = one({ type: 'linear', from: [0, 0], to: [0, 50], at: [-10, 0] }, ANSI);
    expect(drawn.label).toMatchObject({ center: [-10, 25], rotation: 0 });
    expect(rounded(drawn.lines)).toEqual([
      [-1.5, 0, -13, 0],
      [-1.5, 50, -13, 50],
      [-10, 0, -10, 22.3],
      [-10, 27.7, -10, 50],
    ]);
  });

  test('when room is short the arrows go outside first, and then the label', () => {
    const [roomy, tight, tiny] = [20, 8, 2].map((size) => one(length(size)));
    expect([roomy, tight, tiny].map(pointing)).toEqual([
      [180, 0],
      [0, 180],
      [0, 180],
    ]);
    expect([roomy.label.center[0], tight.label.center[0]]).toEqual([10, 4]);
    expect(tiny.label.center[0] - tiny.label.width / 2).toBeGreaterThan(2 + 3.5);
  });

  test('room is judged from the final label', () => {
    expect(one(length(20, { text: '<> after hardening' })).label.center[0]).toBeGreaterThan(20);
  });

  test('neighbouring labels share a baseline, whatever their characters', () => {
    const fields = [
      {},
      { factor: 1.05 },
      { text: 'gap' },
      { feature: 'diameter' },
      { tolerance: { upper: 0.2, lower: -0.1 } },
      { reference: true },
    ];
    const baselines = fields.map((own) => one(length(50, own)).primitives.find(({ kind }) => kind === 'text').at[1]);
    expect(rounded(baselines)).toEqual(fields.map(() => 11));
  });

  test('lettering and arrows keep their paper size at any scale', () => {
    const drawn = one({ ...length(5), at: [0, 1] }, undefined, { unit: 'm', scale: '1:100' });
    expect(rounded([drawn.label.height, drawn.terminators[0].size])).toEqual([0.35, 0.35]);
    expect(drawn.text).toBe('5000');
  });

  test('oblique extension lines keep the value', () => {
    const drawn = one(length(40, { extensionAngle: 45 }));
    expect(drawn.value).toBe(40);
    expect(piecesOf(drawn, 'dimension-line')).toEqual([[10, 10, 50, 10]]);
  });

  test('lineAngle turns the line, and keeps the value', () => {
    const drawn = one(length(40, { lineAngle: 45, at: [0, 10] }));
    expect([drawn.value, piecesOf(drawn, 'dimension-line')]).toEqual([40, [[0, 10, 40, 50]]]);
  });

  test('a hidden dimension line keeps its overruns', () => {
    expect(
      piecesOf(one(length(40), standard('iso', { dimensionLine: { show: false, overrun: 2 } })), 'dimension-line'),
    ).toEqual([
      [-2, 10, 0, 10],
      [40, 10, 42, 10],
    ]);
  });

  test('labelAt slides the label along, or pulls it out', () => {
    expect(one(length(60, { labelAt: [15, 11] })).label.center).toEqual([15, 12.75]);
    expect(rounded(one(length(60, { labelAt: [80, 40] })).label.center)).toEqual([80, 40]);
  });

  test('a half-dimension has one arrow and runs past its axis', () => {
    const drawn = one(length(30, { half: true }));
    expect(drawn.lines).toEqual([
      [30, 0, 30, 12],
      [-5, 10, 30, 10],
    ]);
    expect(drawn.terminators).toHaveLength(1);
  });
});

describe('angular', () => {
  const lines = [
    [
      [10, 0],
      [30, 0],
    ],
    [
      [10, 10],
      [20, 20],
    ],
  ];
  test.each([
    [[30, 9], 45],
    [[0, 30], 135],
    [[-30, -9], 45],
    [[0, -30], 135],
  ])('of two lines, at %j picks %d°', (at, value) => {
    expect(one({ type: 'angular', lines, at }).value).toBe(value);
  });
  test('can be reflex, or inverted', () => {
    expect(one(angle(50, { at: [-30, 0] })).value).toBe(310);
    expect(one(angle(50, { inverted: true })).value).toBe(310);
  });
  test('has no extension line where the arc meets the edge itself', () => {
    expect(piecesOf(one({ type: 'angular', lines, at: [20, 5] }), 'extension-line')).toEqual([]);
  });
});

describe('radius and diameter', () => {
  const round = (type, radius, at, under, more) => one({ type, center: [0, 0], radius, at, ...more }, under);
  test('a radius inside runs from the centre', () =>
    expect(round('radius', 30, [15, 0]).lines).toEqual([[0, 0, 30, 0]]));
  test('a radius outside points at the arc', () => {
    expect(rounded(round('radius', 5, [20, 0]).terminators)).toMatchObject([{ at: [5, 0], rotation: -180 }]);
  });
  test('a label across the centre of an inner corner points back at it', () => {
    expect(rounded(round('radius', 5, [20, 0], undefined, { start: 135, end: 225 }).terminators[0].at)).toEqual([
      -5, 0,
    ]);
  });
  test('an arc is extended to an arrow that misses it', () => {
    const [extension] = round('radius', 20, [0, 40], undefined, { start: 0, end: 60 }).arcs;
    expect(extension.start).toBe(60);
    expect(extension.start + extension.sweep).toBeGreaterThan(90);
  });
  test('a jogged radius starts at its false centre, and shows the true size', () => {
    const drawn = round('radius', 500, [480, 0], undefined, { jogFrom: [440, 6] });
    expect([drawn.text, drawn.lines[0].slice(0, 2), drawn.lines.at(-1).slice(2)]).toEqual(['R500', [440, 6], [500, 0]]);
  });
  test('a diameter outside has two arrows under ISO, and a leader under ANSI', () => {
    expect(round('diameter', 10, [20, 20]).terminators).toHaveLength(2);
    expect(round('diameter', 10, [20, 20], ANSI)).toMatchObject({
      text: '⌀20',
      terminators: [{}],
      label: { rotation: 0 },
    });
  });
  test('a sphere gets its prefix', () =>
    expect(round('diameter', 10, [20, 20], undefined, { sphere: true }).text).toBe('S⌀20'));
});

describe('lengths along curves', () => {
  test('an arc runs anticlockwise', () => {
    const arc = { type: 'arc-length', center: [0, 0], from: [20, 0], to: [0, 20], at: [20, 20] };
    expect(one(arc).value).toBeCloseTo(10 * Math.PI);
    expect(one({ ...arc, from: arc.to, to: arc.from }).value).toBeCloseTo(30 * Math.PI);
  });
  test('a curve sums its lines and arcs', () => {
    expect(
      one({
        type: 'curve-length',
        points: [
          [0, 0],
          [30, 0],
          [30, 20],
        ],
        bulges: [0, 1],
        at: [5, -8],
      }).value,
    ).toBeCloseTo(30 + 10 * Math.PI);
  });
  test('its line is trimmed at an inner corner, and rounded at an outer one', () => {
    const corner = (at) =>
      piecesOf(
        one({
          type: 'curve-length',
          points: [
            [0, 0],
            [80, 0],
            [80, 30],
          ],
          at,
        }),
        'dimension-line',
      );
    expect(corner([5, 8])).toEqual([
      [0, 8, 72, 8],
      [72, 8, 72, 30],
    ]);
    expect(corner([5, -8])[1]).toEqual({ center: [80, 0], radius: 8, start: -90, sweep: 90 });
  });
});

describe('chamfer', () => {
  const chamfer = (to, more) => ({ type: 'chamfer', from: [0, 0], to, at: [-10, 14], ...more });
  test.each([
    ['iso', {}, [3, 3], '3×45°'],
    ['ansi-mm', {}, [3, 3], '3 X 45°'],
    ['jis', {}, [3, 3], 'C3'],
    ['jis', {}, [3, Math.sqrt(3)], '3×30°'],
    ['iso', { notation: 'length-length', separator: 'x' }, [3, 2], '3x2'],
  ])('under %s %j', (base, settings, to, text) =>
    expect(one(chamfer(to), standard(base, { chamfer: settings })).text).toBe(text),
  );
  test('is measured along its direction', () =>
    expect(one(chamfer([Math.sqrt(3), 3], { direction: 'vertical' })).text).toBe('3×30°'));
});

describe('several values', () => {
  const series = (type, xs) => ({ type, points: xs.map((x) => [x, 0]), at: [0, 10], direction: 'horizontal' });
  test('come in input order', () => {
    expect(texts(series('chain', [0, 30, 34, 70]))).toEqual(['30', '4', '36']);
    expect(texts(series('baseline', [0, 70, 30]))).toEqual(['70', '30']);
    expect(
      texts(series('cumulate', [10, 40, -10]), standard('iso', { cumulate: { sign: 'always', showZero: true } })),
    ).toEqual(['0', '+30', '-20']);
  });
  test('have ids of their own', () => {
    expect(
      sheet({ dimensions: [{ ...series('chain', [0, 30, 60]), id: 'c' }] }).dimensions.map(({ id }) => id),
    ).toEqual(['c.1', 'c.2']);
  });
  test('the shortest baseline row is nearest the part', () => {
    const rows = sheet({ dimensions: [series('baseline', [0, 70, 30])] }).dimensions;
    expect(rows.map(({ terminators }) => terminators[0].at[1])).toEqual([17, 10]);
  });
  test.each(['chain', 'cumulate'])('the labels of a crowded %s keep apart', (type) => {
    const labels = sheet({ dimensions: [series(type, [0, 1.5, 3.25, 4.75, 6.5, 9.25])] }).dimensions.map(
      ({ label }) => label,
    );
    const half = ({ width, height, rotation }, axis) => ((rotation === 0) === (axis === 0) ? width : height) / 2;
    const apart = (a, b) =>
      [0, 1].some((axis) => Math.abs(a.center[axis] - b.center[axis]) > half(a, axis) + half(b, axis));
    expect(labels.every((label, i) => labels.slice(0, i).every((other) => apart(label, other)))).toBe(true);
  });
  test('a dot stands between spans with no room for arrows', () => {
    const types = sheet({ dimensions: [series('chain', [0, 30, 33, 36, 66])] }).dimensions.flatMap(({ terminators }) =>
      terminators.map(({ type, at }) => `${type} ${at[0]}`),
    );
    expect(types).toEqual([
      'filled-arrow 0',
      'filled-arrow 30',
      'filled-circle 33',
      'filled-arrow 36',
      'filled-arrow 66',
    ]);
  });
});

describe('ordinate', () => {
  const ordinate = { type: 'ordinate', origin: [50, 10], point: [20, 40], axis: 'x', at: [20, 60] };
  test('keeps its sign in the value, and shows it on request', () => {
    expect(one(ordinate)).toMatchObject({ value: -30, text: '30' });
    expect(one(ordinate, standard('iso', { ordinate: { sign: 'negative' } })).text).toBe('-30');
  });
  test('reads 0 on the base line, in inches too', () =>
    expect(one({ ...ordinate, point: [50, 40] }, standard('ansi')).text).toBe('0'));
  test('steps aside to its value', () => expect(one({ ...ordinate, at: [25, 60] }).lines).toHaveLength(3));
});

test.each([
  [{ type: 'angular', at: [1, 1] }, 'needs either center, from and to, or lines'],
  [
    {
      type: 'angular',
      lines: [
        [
          [0, 0],
          [9, 0],
        ],
        [
          [0, 5],
          [9, 5],
        ],
      ],
      at: [1, 1],
    },
    'parallel lines',
  ],
  [angle(30, { at: [0, 0] }), 'on the vertex'],
  [{ type: 'chamfer', from: [0, 0], to: [3, 0], at: [5, 5] }, 'not slanted'],
  [length(20, { extensionAngle: 180 }), 'parallel to its dimension line'],
])('%j cannot be drawn', (dimension, words) =>
  expect(errorsOf(() => one(dimension))).toEqual([expect.stringContaining(words)]),
);
