// Draws the example part under the three standards.
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

const PART = 'docs/examples/bracket.json';

console.log(`${PART} under three standards; open these in a browser:`);
for (const standard of ['iso', 'ansi', 'jis']) {
  const file = resolve('out', `bracket-${standard}.svg`);
  execFileSync(process.execPath, ['dist/cli.js', 'render', PART, '--standard', standard, '-o', file], {
    stdio: 'inherit',
  });
  console.log(`  ${file}`);
}
