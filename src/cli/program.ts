import { createRequire } from 'node:module';
import { Command, InvalidArgumentError, Option } from 'commander';
import { MILLIMETRES, scaleRatio } from '../geometry/units.js';

const STANDARD = 'iso, ansi, ansi-mm, jis, a file, or a release such as releases/acme@1.2.0';
const OUTPUT = ['-o, --output <file>', 'write to this file instead of standard output'] as const;
const JSON_FLAG = ['--json', 'print the result as JSON'] as const;

function timeOf(text: string): Date {
  // Without a zone the time is UTC, as templates print it, so that it comes out as typed on every machine.
  const time = new Date(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
  if (/^\d{4}-\d\d-\d\d(T|$)/.test(text) && !Number.isNaN(time.getTime())) return time;
  throw new InvalidArgumentError('Write it like 2026-03-31T14:05.');
}

function scaleOf(text: string): string {
  if (scaleRatio(text) !== undefined) return text;
  throw new InvalidArgumentError('Write it like 1:2.');
}

function delimiterOf(text: string): string {
  const delimiter = new Map(Object.entries({ comma: ',', semicolon: ';', tab: '\t' })).get(text) ?? text;
  if (/^[,;\t]$/.test(delimiter)) return delimiter;
  throw new InvalidArgumentError('Write comma, semicolon or tab.');
}

function portOf(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Write a number from 0 to 65535.');
}

/** Each command's code is loaded only when it runs, which keeps the start quick. */
export function makeProgram(): Command {
  const { version } = createRequire(import.meta.url)('draftnorm/package.json') as { version: string };
  const program = new Command('draftnorm')
    .description('Validate, compile and manage drafting standards, and draw with them.')
    .version(version)
    .exitOverride();

  program
    .command('init')
    .description('start a company standard')
    .argument('[file]', 'the file to make; without one it is printed')
    .option('--extends <standard>', STANDARD, 'iso')
    .option('--name <name>', "the standard's name")
    .option(...OUTPUT)
    .action(async (file, options) => (await import('./commands/init.js')).init(file, options));

  program
    .command('validate')
    .description('report the errors and doubtful choices in standards')
    .argument('<standard...>', STANDARD)
    .option('--strict', 'exit with 1 for warnings too')
    .option(...JSON_FLAG)
    .action(async (references, options) => (await import('./commands/validate.js')).validate(references, options));

  program
    .command('compile')
    .description('print a standard with every style worked out, as JSON')
    .argument('<standard>', STANDARD)
    .option(...OUTPUT)
    .action(async (reference, options) => (await import('./commands/compile.js')).compile(reference, options));

  program
    .command('render')
    .description('draw a JSON or DXF drawing under a standard')
    .argument('<drawing>', 'a .json or .dxf file')
    .option('-s, --standard <standard>', `${STANDARD} (default: iso, or a DXF file's own styles)`)
    .addOption(
      new Option(
        '-f, --format <format>',
        'a picture, or the layout as data (default: by the name of the output, else svg)',
      ).choices(['svg', 'json']),
    )
    .option(...OUTPUT)
    .addOption(new Option('--text <form>', 'lettering as outlines, or as live text').choices(['outlines', 'live']))
    .option('--optimize', 'make the SVG smaller with SVGO')
    .option('--print', 'leave out construction aids')
    .option('--id-prefix <prefix>', 'the start of every id in the SVG')
    .option('--scale <scale>', "a scale such as 1:2, in place of the drawing's", scaleOf)
    .addOption(new Option('--unit <unit>', "the unit of a DXF file's coordinates").choices(Object.keys(MILLIMETRES)))
    .option('--now <time>', 'the time that text templates print', timeOf)
    .action(async (file, options) => (await import('./commands/render.js')).render(file, options));

  program
    .command('explain')
    .description('show where the value of a setting or variable comes from')
    .usage('[options] [standard] <setting>')
    .argument('<standard>', `${STANDARD}; it can be given by --standard instead`)
    .argument('[setting]', 'such as text.height')
    .option('-s, --standard <standard>', 'the standard (default: iso)')
    .option('--style <name>', 'a named style')
    .option(...JSON_FLAG)
    .action(async (first, second, options) => (await import('./commands/explain.js')).explain(first, second, options));

  program
    .command('set')
    .description('change one value in a standard file, and keep the rest as it is')
    .argument('<file>', 'the standard')
    .argument('<name>', 'a setting, a variable, or name, version, description or extends')
    .argument('[value]', 'such as 2.5, "0.125 in", true or "=H * 2"')
    .option('--style <name>', 'change it in a named style')
    .option('--create', 'add the variable or style if it does not exist')
    .option('--unset', 'remove the value, so that it is inherited again')
    .option(...JSON_FLAG)
    .action(async (file, name, value, options) => (await import('./commands/set.js')).set(file, name, value, options));

  program
    .command('diff')
    .description('compare the resolved values of two standards')
    .argument('<before>', STANDARD)
    .argument('<after>', 'the same')
    .option('--html', 'write a page with pictures (default if the output ends in .html)')
    .option('--exit-code', 'exit with 1 if they differ')
    .option(...JSON_FLAG)
    .option(...OUTPUT)
    .action(async (first, second, options) => (await import('./commands/diff.js')).diff(first, second, options));

  program
    .command('publish')
    .description('make a release of a standard that never changes')
    .argument('<file>', 'the standard')
    .option('-o, --output <folder>', 'the folder of releases (default: releases, beside the standard)')
    .option('--now <time>', 'the time that the release records', timeOf)
    .option(...JSON_FLAG)
    .action(async (file, options) => (await import('./commands/publish.js')).publish(file, options));

  program
    .command('variables')
    .description("list a standard's variables by group")
    .argument('<standard>', STANDARD)
    .option('--all', 'list the hidden ones too')
    .option(...JSON_FLAG)
    .action(async (reference, options) => (await import('./commands/variables.js')).variables(reference, options));

  program
    .command('export')
    .description('write a standard in the format of another program')
    .argument('<standard>', STANDARD)
    .addOption(new Option('--to <format>', 'impact is the variables as CSV').choices(['impact']).makeOptionMandatory())
    .option('--delimiter <delimiter>', 'comma (default), semicolon (with decimal commas) or tab', delimiterOf)
    .option(...OUTPUT)
    .action(async (reference, options) => (await import('./commands/export.js')).exportStandard(reference, options));

  program
    .command('import')
    .description("make or update a standard from another program's file")
    .argument('<file>', 'a CSV table of variables')
    .addOption(new Option('--from <format>', "the file's format (default: by its name)").choices(['impact']))
    .option(...OUTPUT)
    .option('--extends <standard>', 'what the new standard builds on (default: iso)')
    .option('--name <name>', "the new standard's name")
    .addOption(new Option('--into <file>', 'update this standard in place').conflicts(['output', 'extends', 'name']))
    .option('--create', 'add unknown variables that have no type')
    .option('--encoding <name>', 'the code page of a file that is not Unicode, such as windows-1252')
    .option(...JSON_FLAG)
    .action(async (file, options) => (await import('./commands/import.js')).importStandard(file, options));

  program
    .command('serve')
    .description('serve the editor and an HTTP API over a folder of standards')
    .argument('[folder]', 'the folder of standards', '.')
    .option(
      '--host <address>',
      'the address to listen on (default: 127.0.0.1); any but loopback needs a token to write',
    )
    .option('--port <port>', 'the port, or 0 for any free one (default: 3098)', portOf)
    .addOption(new Option('--token <token>', 'the secret that saving and publishing need').env('DRAFTNORM_TOKEN'))
    .option(
      '--allow-origin <origin>',
      'let pages from this origin use the API; can be repeated',
      (origin: string, others: string[] = []) => [...others, origin],
    )
    .option('--open', 'open the editor in a browser')
    .action(async (folder, options) => (await import('./commands/serve.js')).serve(folder, options));

  return program;
}
