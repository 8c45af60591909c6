export const code = (value: unknown): string =>
  `\`${typeof value === 'string' && /^\S(.*\S)?$/.test(value) ? value : JSON.stringify(value)}\``;

export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |\n`;
  return line(head) + line(head.map(() => '---')) + rows.map(line).join('');
}
