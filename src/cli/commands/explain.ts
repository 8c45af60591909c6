import { type ExplainedValue, explainSetting, type Origin } from '../../standard/explain.js';
import { openStandard } from '../../store/load.js';
import { emitResult } from '../report.js';

const placeOf = ({ file, builtIn, line }: Origin): string => `${builtIn ? 'built-in ' : ''}${file}:${line}`;

function layerLines({ layers }: ExplainedValue, indent: string): string[] {
  const rows = layers.map(
    (layer) =>
      [
        layer.standard + (layer.style ? `, style ${layer.style}` : ''),
        placeOf(layer),
        JSON.stringify(layer.written),
      ] as const,
  );
  const width = (column: 0 | 1): number => Math.max(...rows.map((row) => row[column].length));
  return rows.map(
    ([name, place, written], i) =>
      `${indent}${name.padEnd(width(0))}  ${place.padEnd(width(1))}  ${written}${i < rows.length - 1 ? '  (replaced)' : ''}`,
  );
}

export function explain(
  first: string,
  second: string | undefined,
  options: { standard?: string; style?: string; json?: boolean },
): void {
  const [reference, name] = second === undefined ? [options.standard ?? 'iso', first] : [first, second];
  const standard = openStandard(reference);
  const explanation = explainSetting(standard.input, name, { ...standard.options, style: options.style });
  const { title, style, shown, formula, uses, locks, moot } = explanation;
  const lines = [
    `${name} is ${shown}${style === 'default' ? '' : ` in the style ${style}`}${title ? `  (${title})` : ''}`,
    '',
    'Set by',
    ...layerLines(explanation, '  '),
  ];
  if (formula)
    lines.push(
      '',
      `Formula ${formula}`,
      ...uses.flatMap((used) => [`  ${used.name} is ${used.shown}`, ...layerLines(used, '    ')]),
    );
  for (const lock of locks)
    lines.push(
      '',
      `Locked by ${lock.standard} (${placeOf(lock)}): it must be ${lock.allows}`,
      ...(lock.reason ? [`  ${lock.reason}`] : []),
    );
  if (moot) lines.push('', `It has no effect while ${moot}.`);
  emitResult(explanation, lines, options);
}
