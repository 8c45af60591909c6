// Finds or installs the programs that the picture tests run: Chromium and rsvg-convert.
import { spawnSync } from 'node:child_process';
import { findChromium, findProgram } from './programs.mjs';

const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

function aptInstall(name) {
  if (!findProgram('apt-get')) return false;
  const sudo = process.getuid?.() === 0 ? '' : 'sudo -n ';
  return run(
    `${sudo}apt-get update -qq && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq ${name} > /dev/null`,
  );
}

if (!findChromium()) {
  console.log('Installing Chromium…');
  if (!aptInstall('chromium') || !findChromium()) run('npx playwright-core install chromium');
}
if (!findProgram('rsvg-convert')) {
  console.log('Installing rsvg-convert…');
  if (!aptInstall('librsvg2-bin') && findProgram('brew')) run('brew install librsvg');
}

const missing = [
  !findChromium() && 'Chromium or Chrome (or set CHROMIUM to its path)',
  !findProgram('rsvg-convert') && 'rsvg-convert (the package librsvg2-bin or librsvg)',
].filter(Boolean);
if (missing.length > 0) {
  console.error(`The tests need ${missing.join(' and ')}, which could not be installed from here.`);
  process.exit(1);
}
