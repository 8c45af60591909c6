import { statSync } from 'node:fs';
import { basename, extname } from 'node:path';
import { fileError } from '../../input/diagnostic.js';
import { plural } from '../../input/suggest.js';
import type { ImpactImport as Imported, ImpactImportOptions as Request } from '../../interop/impact/import.js';
import { rewriteStandardFile } from '../../store/edit.js';
import { onFile, readBytes, readIfPresent } from '../../store/files.js';
import { emit, emitResult, printable, reportDiagnostics, UsageError } from '../report.js';

export interface ImportOptions {
  readonly from?: string;
  readonly into?: string;
  readonly output?: string;
  readonly extends?: string;
  readonly name?: string;
  readonly encoding?: string;
  readonly create?: boolean;
  readonly json?: boolean;
}

interface Format {
  /** The word after --from. */
  readonly name: string;
  readonly extensions: readonly string[];
  load(): Promise<(source: Uint8Array, request: Request) => Imported>;
}

const FORMATS: readonly Format[] = [
  {
    name: 'impact',
    extensions: ['.csv', '.tsv', '.txt'],
    load: async () => (await import('../../interop/impact/import.js')).importImpactCsv,
  },
];

function formatOf(file: string, from: string | undefined): Format {
  const extension = extname(file).toLowerCase();
  const format = FORMATS.find(({ name, extensions }) => (from ? name === from : extensions.includes(extension)));
  if (format) return format;
  if (/^\.(xls[xm]?|ods)$/.test(extension))
    throw new UsageError('workbooks cannot be read; save the sheet as CSV UTF-8');
  const known = FORMATS.map(({ name, extensions }) => `${name} (${extensions.join(', ')})`);
  throw new UsageError(`the name ${file} does not tell its format; give --from with one of: ${known.join(', ')}`);
}

/** Typing -o for --into must not cost anyone their standard. */
function refuseExisting(output: string): void {
  const found = onFile(output, 'written', () => statSync(output, { throwIfNoEntry: false }));
  if (found?.isFile() && found.size > 0)
    throw fileError('exists', output, 'this file exists already', 'update it with --into, or choose another name');
}

function entryLines({ entries }: Imported): string[] {
  return entries.flatMap(({ name, status, before, after }) => {
    const [old, now] = [before, after].map((value) => JSON.stringify(value));
    if (status === 'unchanged') return [];
    if (status === 'added') return [`  ${name} is added, as ${now}.`];
    return [old === now ? `  ${name} is declared differently.` : `  ${name} changes from ${old} to ${now}.`];
  });
}

function summaryOf({ entries }: Imported, file: string): string {
  const counts = (['changed', 'added', 'unchanged'] as const).map(
    (status) => `${entries.filter((entry) => entry.status === status).length} ${status}`,
  );
  return `Read ${plural(entries.length, 'variable')} from ${file}: ${counts.join(', ')}.`;
}

export async function importStandard(file: string, options: ImportOptions): Promise<void> {
  const { into, encoding, create, json } = options;
  const output = options.output === '-' ? undefined : options.output;
  const read = await formatOf(file, options.from).load();
  const source = readBytes(file);

  let imported!: Imported;
  let written = output !== undefined;
  if (into !== undefined)
    written = rewriteStandardFile(into, (text, standard) => {
      imported = read(source, { file, encoding, create, into: text, standard });
      return imported.text;
    });
  else {
    if (output !== undefined) refuseExisting(output);
    const name = options.name || basename(output ?? file, extname(output ?? file));
    const standard = { file: output, read: readIfPresent };
    imported = read(source, { file, encoding, create, name, extends: options.extends, standard });
    if (output !== undefined) emit(imported.text, output);
  }

  const { text, entries, warnings } = imported;
  const target = into ?? output;
  const lines = [summaryOf(imported, file), ...entryLines(imported)];
  if (!json) reportDiagnostics(warnings);
  if (target !== undefined) {
    const outcome = written ? `${into ? 'Updated' : 'Wrote'} ${target}.` : `${target} needs no change.`;
    emitResult({ file: target, written, entries, diagnostics: warnings }, [...lines, outcome], { json });
  } else if (json) emitResult({ text, written, entries, diagnostics: warnings }, [], { json });
  else {
    process.stderr.write(printable(`${lines.join('\n')}\n`));
    emit(text);
  }
}
