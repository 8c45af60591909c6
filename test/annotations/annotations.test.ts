import { expect, test } from 'vitest';
import { toSvg } from '../../src/index.js';
import { errorsOf, piecesOf, sheet, standard } from '../helpers.js';

const drawn = (annotation, under) => sheet({ annotations: [annotation] }, under).annotations[0];
const hole = { type: 'hole', center: [0, 0], diameter: 9, at: [20, 0] };
const frame = (rows, more) => ({ type: 'frame', at: [0, 0], rows, ...more });

test('a note stands on its reference line under ISO, and after a shoulder under ANSI', () => {
  const note = { type: 'note', text: 'Chrome', to: [0, 0], at: [10, 10] };
  const iso = drawn(note);
  expect(iso.label.center[1] - iso.label.height / 2).toBeCloseTo(11.2);
  expect(piecesOf(iso, 'dimension-line')[1][2]).toBeCloseTo(10 + 1 + iso.label.width + 0.5, 3);
  expect(piecesOf(drawn(note, standard('ansi')), 'dimension-line')).toEqual([
    [0, 0, 10, 10],
    [10, 10, 13, 10],
  ]);
  expect(drawn({ ...note, at: [-10, 10] }).label.center[0]).toBeLessThan(-10);
});

test('a note that is turned upright keeps its place', () => {
  const note = { type: 'note', text: 'Top', at: [0, 0], rotation: 180 };
  const [upright, inverted] = [true, false].map(
    (value) => drawn(note, standard('iso', { leader: { upright: value } })).label,
  );
  expect([Math.abs(upright.rotation), inverted.rotation]).toEqual([0, 180]);
  expect(upright.center).toEqual(inverted.center);
});

test.each([
  [{ through: true, count: 6 }, '6× ⌀9 THRU'],
  [{ depth: 20, tolerance: { fit: 'H8' } }, '⌀9 H8 ↧20'],
  [{ thread: 'M10×1', depth: 15 }, 'M10×1 ↧15'],
  [{ counterbore: { diameter: 15, depth: 8.6 }, countersink: { diameter: 16, angle: 90 } }, '⌀9\n⌴⌀15 ↧8,6\n⌵⌀16×90°'],
])('a hole with %j', (fields, text) => expect(drawn({ ...hole, ...fields }).text).toBe(text));

test('a hole callout can use words, and points at the circle', () => {
  const callout = drawn({ ...hole, depth: 12.7 }, standard('ansi', { hole: { depth: '<> DEEP' } }));
  expect(callout.text).toBe('⌀.354 .500 DEEP');
  expect(piecesOf(callout, 'dimension-line')[0]).toEqual([4.5, 0, 20, 0]);
});

test('a frame says its symbol, zone, modifiers and datums', () => {
  const row = {
    characteristic: 'position',
    tolerance: 0.125,
    zone: 'diameter',
    modifiers: ['maximum-material'],
    datums: ['A', { letter: 'B', modifiers: ['least-material'] }, 'C'],
  };
  const { text, label } = drawn(frame([row, { characteristic: 'flatness', tolerance: 0.005 }]));
  expect(text).toBe('⌖|⌀0,125Ⓜ|A|BⓁ|C\n⏥|0,005');
  expect(label.height).toBeCloseTo(14);
});

test('a converted zone is never wider than the original', () => {
  expect(drawn(frame([{ characteristic: 'flatness', tolerance: 0.05 }]), standard('ansi')).text).toBe('⏥|.0019');
});

test('a composite frame draws its symbol once', () => {
  const rows = [0.5, 0.1].map((tolerance) => ({ characteristic: 'position', tolerance }));
  const symbols = (composite) => drawn(frame(rows, { composite })).primitives.filter(({ text }) => text === '⌖').length;
  expect([symbols(false), symbols(true)]).toEqual([2, 1]);
});

test('a form tolerance with a datum is reported', () => {
  const { warnings } = sheet({ annotations: [frame([{ characteristic: 'flatness', tolerance: 0.1, datums: ['A'] }])] });
  expect(warnings.map(({ code }) => code)).toEqual(['frame-datum']);
});

test("a datum's line runs from its triangle to its box", () => {
  expect(piecesOf(drawn({ type: 'datum', letter: 'A', to: [0, 0], at: [0, 15] }), 'dimension-line')).toEqual([
    [0, 3.031, 0, 11.5],
  ]);
});

test('a balloon grows round a long number', () => {
  const radius = (text) => piecesOf(drawn({ type: 'balloon', text, at: [0, 0] }), 'symbol')[0].radius;
  expect(radius('7')).toBe(5);
  expect(radius('1024')).toBeGreaterThan(6);
});

test('a surface symbol under the part stands upright on a leader', () => {
  const symbol = drawn({ type: 'surface', at: [0, 0], rotation: 180, roughness: 'Ra 1.6', removal: 'required' });
  expect(symbol).toMatchObject({ text: 'Surface texture, material removed, Ra 1.6', label: { rotation: 0 } });
  expect(piecesOf(symbol, 'dimension-line')[0].slice(0, 2)).toEqual([0, 0]);
});

test('an intersection point that is not printed is left out of prints', () => {
  const corner = {
    type: 'intersection',
    lines: [
      [
        [0, 10],
        [15, 10],
      ],
      [
        [20, 0],
        [20, 5],
      ],
    ],
  };
  expect(piecesOf(drawn(corner), 'symbol').slice(0, 2)).toEqual([
    [15, 10, 22, 10],
    [20, 5, 20, 12],
  ]);
  const layout = sheet(
    { annotations: [corner] },
    standard('iso', { intersection: { printPoint: false, printLines: false } }),
  );
  expect([toSvg(layout), toSvg(layout, { print: true })].map((svg) => svg.split('<path').length - 1)).toEqual([2, 0]);
});

test('the general-tolerance note names the class, and its table gives the values', () => {
  const { text } = drawn(
    { type: 'general-tolerance', at: [0, 0], table: true },
    standard('iso', { generalTolerance: { class: 'f' } }),
  );
  expect(text).toMatch(/^General tolerances ISO 2768-f\n0,5–3: ±0,05; >3–6: ±0,05; >6–30: ±0,1;/);
});

test.each([
  [{ ...hole, through: true, depth: 5 }, 'cannot have a depth'],
  [{ ...hole, counterbore: { diameter: 8 } }, 'no wider than the hole'],
  [frame([{ characteristic: 'position', tolerance: 1, datums: ['A', 'B', 'C', 'D'] }]), 'at most 3'],
])('%j is refused', (annotation, words) =>
  expect(errorsOf(() => drawn(annotation))).toEqual([expect.stringContaining(words)]),
);

test('a zone can be nil or unequal, and exact lengths keep their digits', () => {
  const rows = [
    { characteristic: 'position', tolerance: 0, zone: 'diameter', modifiers: ['maximum-material'], projection: 12.5 },
    { characteristic: 'surface-profile', tolerance: 0.3, outward: 0.1 },
  ];
  const coarse = standard('jis', { value: { decimals: 0, step: 5 } });
  expect(drawn(frame(rows), coarse).text).toBe('⌖|φ0ⓂⓅ 12.5\n⌓|0.3Ⓤ 0.1');
  expect(drawn({ type: 'general-tolerance', at: [0, 0], table: true }, coarse).text).toContain('0.5–3: ±0.1; >3–6');
});
