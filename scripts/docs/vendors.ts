import { readdirSync, readFileSync } from 'node:fs';
import { type Schema, settingSchemas } from '../generate/schemas.js';
import { code, table } from './markdown.js';

export interface Parameter {
  /** The vendor's name for it, unique within the vendor. */
  readonly name: string;
  readonly settings?: readonly string[];
  /** Drawing fields as `TYPE.FIELD`, or `dimension.FIELD` for those that all dimensions share. */
  readonly fields?: readonly string[];
  /** How values map. Code is a setting, or a choice or part of one that the row names; quoted code is a literal. */
  readonly note?: string;
  /** Why it has no counterpart. */
  readonly leftOut?: string;
}

export interface VendorTable {
  readonly vendor: string;
  readonly sections: readonly { readonly title: string; readonly parameters: readonly Parameter[] }[];
}

/** The tables in `vendors/`, each with its file name less the extension. */
export function vendorTables(): [string, VendorTable][] {
  return readdirSync('vendors')
    .filter((file) => file.endsWith('.json'))
    .toSorted()
    .map((file) => [file.replace(/\.json$/, ''), JSON.parse(readFileSync(`vendors/${file}`, 'utf8')) as VendorTable]);
}

function row({ name, settings = [], fields = [], note, leftOut }: Parameter, schemas: Map<string, Schema>): string[] {
  const specimens = new Set(settings.flatMap((path) => schemas.get(path)?.['x-specimen'] ?? []));
  return [
    name,
    settings.map(code).join(', '),
    fields.map(code).join(', '),
    leftOut ? `Left out. ${leftOut}` : (note ?? ''),
    [...specimens].map((specimen) => `[${specimen}](../gallery.md#${specimen})`).join(', '),
  ];
}

function vendorPage(name: string, { vendor, sections }: VendorTable): string {
  const schemas = new Map(settingSchemas());
  const parts = sections.map(({ title, parameters }) => {
    const rows = parameters.map((parameter) => row(parameter, schemas));
    return `## ${title}\n\n${table(['Parameter', 'Settings', 'Fields', 'Note', 'Specimen'], rows)}`;
  });
  return `# ${vendor}

Where each dimensioning parameter of ${vendor} is found here. A [setting](../settings.md) goes in a standard, or in one dimension's \`override\`. A [field](../drawing-fields.md) goes in a drawing: \`linear.from\` is the \`from\` of a linear dimension, and \`dimension.text\` the \`text\` of any dimension.

\`npm run docs\` writes this page from \`vendors/${name}.json\`.

${parts.join('\n')}`;
}

export function vendorPages(): Record<string, string> {
  return Object.fromEntries(
    vendorTables().map(([name, vendor]) => [`docs/vendors/${name}.md`, vendorPage(name, vendor)]),
  );
}
