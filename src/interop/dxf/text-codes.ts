import { codePageDecoder } from '../../input/code-page.js';

/** The code pages that `\M+1` to `\M+5` stand for. */
const MULTIBYTE_PAGES = ['932', '950', '949', '1361', '936'];

/** Resolves `\U+XXXX` and `\M+nXXXX`, which any string may hold. */
export function unescaped(text: string): string {
  if (!text.includes('+')) return text;
  return text.replace(
    /\\\\|\\U\+([\da-f]{4})|\\M\+([1-5])([\da-f]{4})/gi,
    (match, unicode?: string, page?: string, pair?: string) => {
      if (unicode) return String.fromCharCode(parseInt(unicode, 16));
      if (!pair) return match;
      const code = parseInt(pair, 16);
      return (
        codePageDecoder(MULTIBYTE_PAGES[Number(page) - 1] ?? '')?.(Uint8Array.of(code >> 8, code & 255)) ?? '\uFFFD'
      );
    },
  );
}

const PERCENT_CODES: Record<string, string> = {
  c: '⌀',
  d: '°',
  p: '±',
  '%': '%',
  127: '°',
  128: '±',
  129: '⌀',
  u: '',
  o: '',
  k: '',
};

/** Resolves the `%%` and caret codes that TEXT and MTEXT share. */
function withSymbols(text: string): string {
  return text
    .replace(
      /%%([cdpuok%]|\d{3})/gi,
      (_, code: string) => PERCENT_CODES[code.toLowerCase()] ?? String.fromCharCode(Number(code)),
    )
    .replace(/\^([ IJM])/g, (_, code: string) => ({ ' ': '^', I: ' ', J: '\n' })[code] ?? '')
    .replaceAll('∅', '⌀')
    .replaceAll('\t', ' ')
    .replace(/[^\P{Cc}\n]|[\p{Cs}\uFFFE\uFFFF]/gu, '');
}

/** What a to z draw in the GDT fonts. Left as letters, a diameter sign would read "n". */
const GDT_LETTERS = [...'∠⊥⏥⌓○∥⌭↗⌯⌖⌒ⓁⓂ⌀□Ⓟ℄◎Ⓢ⌰⏤⌴⌵↧⌲⌳'];

function inFont(text: string, font: string): string {
  if (!/^(ai|am)?gdt/i.test(font)) return text;
  return text.replace(/[a-z`]/g, (letter) => GDT_LETTERS[letter.charCodeAt(0) - 97] ?? '±');
}

/** The string of a TEXT entity as it reads. */
export function plainText(raw: string, font = ''): string {
  return inFont(withSymbols(unescaped(raw)), font);
}

export interface Stack {
  readonly upper: string;
  readonly lower: string;
  /** A fraction has a bar or a slash, and a tolerance has neither. */
  readonly hasBar: boolean;
}

export type Run = string | Stack;

interface Format {
  readonly font: string;
  readonly height: number;
  readonly widthFactor: number;
}

export interface FormattedText {
  readonly runs: readonly Run[];
  /** The format of the first character that shows. */
  readonly format: Format;
  readonly isUnderlined: boolean;
}

function stackOf(body: string): Run {
  const [, upper = '', divider, lower = ''] = /^((?:\\.|[^\\^/#])*)(?:(\^ ?|[/#])(.*))?$/s.exec(body) ?? [];
  const clean = (part: string): string => withSymbols(part.replaceAll('\\~', ' ').replace(/\\(.)/g, '$1')).trim();
  return divider ? { upper: clean(upper), lower: clean(lower), hasBar: !divider.startsWith('^') } : clean(body);
}

/** `2.5` sets a size, and `0.7x` multiplies the present one. */
function resized(size: number, argument: string): number {
  const value = parseFloat(argument) * (/x$/i.test(argument) ? size : 1);
  return value > 0 && value < Infinity ? value : size;
}

const TOKEN =
  /\\S((?:\\.|[^\\;]){0,500});?|\\([fFp])([^;]{0,500});?|\\([ACcHQTW])([-+\d.]*(?:e[-+]?\d+)?[xX]?);?|\\(.)|([{}])|([^\\{}]+)/gs;
const ESCAPES: Record<string, string> = {
  P: '\n',
  N: '\n',
  X: '\n',
  '~': '\u00a0',
  '\\': '\\',
  '{': '{',
  '}': '}',
  ';': ';',
};

/** Parses the string of an MTEXT or a dimension, which starts in the format `initial`. */
export function parseFormatted(raw: string, initial: Format = { font: '', height: 1, widthFactor: 1 }): FormattedText {
  const runs: Run[] = [];
  const saved: Format[] = [];
  let format = initial;
  let first: Format | undefined;
  let underlines = false;
  let isUnderlined = /%%u/i.test(raw);

  const add = (run: Run): void => {
    const last = runs.at(-1);
    if (typeof run === 'string' && typeof last === 'string') runs[runs.length - 1] = last + run;
    else runs.push(run);
    if (first || (typeof run === 'string' && run.trim() === '')) return;
    first = format;
    isUnderlined ||= underlines;
  };

  for (const [, stack, named, name = '', numbered, number = '', escape, brace, text] of unescaped(raw).matchAll(
    TOKEN,
  )) {
    if (text !== undefined) add(inFont(withSymbols(text), format.font));
    else if (stack !== undefined) add(stackOf(stack));
    else if (brace === '{') saved.push(format);
    else if (brace === '}') format = saved.pop() ?? format;
    else if (named === 'f' || named === 'F') format = { ...format, font: name };
    else if (numbered === 'H') format = { ...format, height: resized(format.height, number) };
    else if (numbered === 'W') format = { ...format, widthFactor: resized(format.widthFactor, number) };
    else if (escape === 'L' || escape === 'l') underlines = escape === 'L';
    else if (escape !== undefined && !'OoKk'.includes(escape)) add(ESCAPES[escape] ?? withSymbols(`\\${escape}`));
  }
  return { runs, format: first ?? initial, isUnderlined };
}

/** Runs on one line, with a stack as `a/b`. It keeps apart from digits, so that 1 and ½ do not read 11/2. */
export function inline(runs: readonly Run[]): string {
  const pieces = runs.map((run, index) => {
    if (typeof run === 'string') return run;
    const [before = '', after = ''] = [runs[index - 1], runs[index + 1]];
    const text = run.upper && run.lower ? `${run.upper}/${run.lower}` : run.upper || run.lower;
    const lead = typeof before !== 'string' || /[\d>]/.test(before.slice(-1)) ? ' ' : '';
    return `${lead}${text}${typeof after === 'string' && /^\d/.test(after) ? ' ' : ''}`;
  });
  return pieces.join('');
}

/** Texts of a drawing are templates, so what would start a tag or a variable has to be escaped. */
export function literal(text: string): string {
  return text
    .replace(/\$(?=[$\p{L}_])/gu, () => '$$')
    .replaceAll('\\{{', '\\ {{')
    .replaceAll('{{', '\\{{');
}
