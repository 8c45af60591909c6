// Measures the built library from a drawing object to SVG text, beside a loop that only writes that text.
import { cpus } from 'node:os';
import { compileStandard, layoutDrawing, layoutValidDrawing, toSvg } from '../../dist/index.js';
import { mixedDrawing } from './drawing.mjs';

const COUNT = Number(process.argv[2] ?? 10_000);
const [WARM_UP, RUNS] = [8, 21];

function median(work) {
  const times = Array.from({ length: WARM_UP + RUNS }, () => {
    const start = performance.now();
    // Reading the end makes the engine join the string, as writing it out would.
    const text = work();
    text.charCodeAt(text.length - 1);
    return performance.now() - start;
  });
  return times.slice(WARM_UP).sort((a, b) => a - b)[RUNS >> 1];
}

/** Writes the same SVG from its finished numbers and the text between them. */
function writerOf(svg) {
  const parts = svg.split(/(-?\d+\.\d+)/).map((part, i) => (i % 2 ? Number(part) : part));
  return () => parts.join('');
}

const drawing = mixedDrawing(COUNT);
const [iso, ansi] = ['iso', 'ansi'].map((name) => compileStandard(name));
const rows = [
  ['baseline: only writing the same SVG', median(writerOf(toSvg(layoutDrawing(drawing, iso))))],
  ['iso, layoutValidDrawing + toSvg', median(() => toSvg(layoutValidDrawing(drawing, iso)))],
  ['iso, layoutDrawing + toSvg', median(() => toSvg(layoutDrawing(drawing, iso)))],
  ['ansi, layoutDrawing + toSvg', median(() => toSvg(layoutDrawing(drawing, ansi)))],
];

console.log(
  `${COUNT} mixed dimensions, median of ${RUNS} warm runs; Node ${process.versions.node}, ${cpus().length} × ${cpus()[0]?.model}`,
);
for (const [name, time] of rows) {
  const rate = Math.round(COUNT / time) * 1000;
  console.log(
    `${name.padEnd(38)}${time.toFixed(0).padStart(6)} ms${rate.toLocaleString('en').padStart(10)} a second${(time / rows[0][1]).toFixed(1).padStart(6)} × baseline`,
  );
}
