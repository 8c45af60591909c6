import { isSegment } from '../geometry/piece.js';
import type { AnnotationLayout, Layout, PathPrimitive, Pen, ShapeLayout } from '../layout/layout.js';
import { pathData, type Sheet } from './svg-path.js';
import { SvgText } from './svg-text.js';
import { decimal, escapeXml } from './xml.js';

export interface SvgOptions {
  /** Outlines look the same everywhere. Live text can be searched and selected, but needs the font on the viewer's machine. */
  readonly text?: 'outlines' | 'live';
  /** Starts every id. The default comes from the content, so it is needed only to show one picture twice in a page. */
  readonly idPrefix?: string;
  /** Leaves out construction aids. */
  readonly print?: boolean;
}

/** A short digest of what the picture shows. */
function fingerprint(
  { standard, name, bounds, shapes, dimensions, annotations }: Layout,
  { text, print }: SvgOptions,
): string {
  let low = 0x811c9dc5;
  let high = 0;
  const mix = (number: number): void => {
    low = Math.imul(low ^ number, 0x01000193);
    high = (Math.imul(high, 31) + (low >>> 15)) | 0;
  };
  const mixText = (words = ''): void => {
    for (let i = 0; i < words.length; i += 1) mix(words.charCodeAt(i));
  };
  const perUnit = 1e6 / (bounds[2] - bounds[0]);
  mixText([standard.hash, name, text === 'live', print === true, ...bounds.map((edge) => edge.toPrecision(6))].join());
  for (const list of [shapes, dimensions, annotations]) {
    for (const item of list) {
      mixText(item.id);
      for (const primitive of item.primitives) {
        const piece = primitive.kind === 'path' ? primitive.pieces.at(-1) : undefined;
        const point = primitive.kind === 'text' ? primitive.at : piece && (isSegment(piece) ? piece : piece.center);
        if (point) mix(Math.round((point[0] - bounds[0] + 3 * (point[1] - bounds[1])) * perUnit));
        mixText(
          primitive.kind === 'text'
            ? primitive.text + primitive.lettering.font + primitive.lettering.bold
            : primitive.pen?.color,
        );
      }
    }
  }
  return `dn${(low >>> 0).toString(36)}${((high >>> 0) % 46_656).toString(36)}`;
}

/** Any name as a part of an XML id. Different names stay different. */
function idPart(name: string): string {
  return name.replace(/[^A-Za-z0-9.-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);
}

/** The layout as an SVG document at its true size in millimetres. */
export function toSvg(layout: Layout, options: SvgOptions = {}): string {
  const { bounds, paperScale, standard, background } = layout;
  const sheet: Sheet = { left: bounds[0], top: bounds[3], scale: paperScale };
  const prefix = options.idPrefix === undefined ? fingerprint(layout, options) : idPart(options.idPrefix);
  const lettering = new SvgText(layout.fonts, sheet, prefix, options.text === 'live');
  const pens = new Map<Pen, string>();

  const penAttributes = (pen: Pen): string => {
    const dashes = pen.dashes ? ` stroke-dasharray="${pen.dashes.map(decimal).join(' ')}"` : '';
    const attributes = ` stroke="${escapeXml(pen.color)}" stroke-width="${decimal(pen.width)}"${dashes}`;
    pens.set(pen, attributes);
    return attributes;
  };
  const path = ({ pieces, pen, fill, unprinted }: PathPrimitive): string => {
    if (pieces.length === 0 || (unprinted && options.print)) return '';
    const stroke = pen ? (pens.get(pen) ?? penAttributes(pen)) : '';
    return `<path d="${pathData(sheet, pieces)}"${stroke}${fill ? ` fill="${escapeXml(fill)}"` : ''}/>`;
  };
  const contents = ({ primitives }: ShapeLayout): string => {
    let svg = '';
    for (const primitive of primitives) svg += primitive.kind === 'path' ? path(primitive) : lettering.write(primitive);
    return svg;
  };
  const group = (item: ShapeLayout, name?: string): string => {
    const id = item.id === undefined ? '' : ` id="${prefix}-i-${idPart(item.id)}" data-id="${escapeXml(item.id)}"`;
    return `<g${id}${name === undefined ? '' : ` role="img" aria-label="${escapeXml(name)}"`}>${contents(item)}</g>\n`;
  };
  const named = (item: AnnotationLayout, noun: string): string => group(item, `${item.type}${noun}: ${item.text}`);

  const body: string[] = [];
  for (const shape of layout.shapes) {
    const words =
      shape.primitives[0]?.kind === 'text'
        ? shape.primitives.map((line) => (line.kind === 'text' ? line.text : '')).join(' ')
        : undefined;
    body.push(shape.id === undefined && words === undefined ? `${contents(shape)}\n` : group(shape, words));
  }
  for (const dimension of layout.dimensions) body.push(named(dimension, ' dimension'));
  for (const annotation of layout.annotations) body.push(named(annotation, ''));

  const [width, height] = [
    decimal((bounds[2] - bounds[0]) * paperScale),
    decimal((bounds[3] - bounds[1]) * paperScale),
  ];
  const version = standard.version === undefined ? '' : ` data-standard-version="${escapeXml(standard.version)}"`;
  return (
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}mm" height="${height}mm" viewBox="0 0 ${width} ${height}" role="graphics-document"` +
    ` data-standard="${escapeXml(standard.name)}"${version} data-standard-hash="${escapeXml(standard.hash)}"` +
    ` fill="none" stroke-linecap="round" stroke-linejoin="round">\n<title>${escapeXml(layout.name ?? 'Drawing')}</title>\n` +
    (lettering.definitions && `<defs>\n${lettering.definitions}</defs>\n`) +
    (background ? `<rect width="${width}" height="${height}" fill="${escapeXml(background)}"/>\n` : '') +
    `${body.join('')}</svg>\n`
  );
}
