import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { generatedPages } from '../../scripts/docs/pages.js';
import { layoutDrawing, validateStandard } from '../../src/index.js';
import { ISO } from '../helpers.js';

const PAGES = [
  'README.md',
  ...readdirSync('docs', { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => join('docs', file)),
];
const blocks = (page, language) =>
  [...readFileSync(page, 'utf8').matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(
    (match) => match[1],
  );

test.each(Object.entries(generatedPages()))('%s is up to date (npm run docs)', (path, text) =>
  expect(readFileSync(path, 'utf8')).toBe(text),
);

test.each(PAGES)('%s links to files that exist', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\(([^)#:]+)[)#]/g)].map((match) => match[1]);
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});

test("the guide's standards are valid", () => {
  expect(blocks('docs/admin-guide.md', 'json').map((text) => validateStandard(text))).toEqual([[], []]);
});

test('the example drawing draws', () => {
  expect(layoutDrawing(blocks('docs/drawings.md', 'json')[0], ISO).dimensions.map(({ text }) => text)).toEqual([
    '80 +0,1/-0,2',
    '⌀12 H7',
  ]);
});

test("the library's example prints what its comments say", () => {
  const [source] = blocks('docs/library.md', 'js');
  const { stdout } = spawnSync(process.execPath, ['--input-type=module'], { input: source, encoding: 'utf8' });
  expect(stdout.trim().split('\n')).toEqual([...source.matchAll(/\/\/ (.*)/g)].map((match) => match[1]));
});
