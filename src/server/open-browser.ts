import { spawn } from 'node:child_process';

function opener(): string | undefined {
  if (process.platform === 'darwin') return 'open';
  if (process.platform === 'win32') return 'explorer.exe';
  // With no display, xdg-open would start a text browser in the terminal.
  return process.env.DISPLAY || process.env.WAYLAND_DISPLAY ? 'xdg-open' : undefined;
}

/** Shows a page in the user's browser, and does nothing if there is none. */
export function openBrowser(url: string): void {
  const program = opener();
  if (program === undefined) return;
  spawn(program, [url], { stdio: 'ignore', detached: true })
    .on('error', () => process.stderr.write('No browser could be opened.\n'))
    .unref();
}
