import type { LayoutOptions } from '../drawing/lay-out.js';
import type { Drawing } from '../generated/drawing.js';
import { DraftnormError } from '../input/diagnostic.js';
import { layoutSpecimen, SPECIMENS } from '../specimens/specimen.js';
import type { CompiledStandard } from '../standard/compiled.js';
import { type Difference, diffStandards } from '../standard/diff.js';
import { NOTES } from '../standard/setting-notes.js';
import { toSvg } from './svg.js';
import { escapeXml } from './xml.js';

export interface DiffPageOptions {
  readonly fontsBefore?: LayoutOptions['fonts'];
  readonly fontsAfter?: LayoutOptions['fonts'];
}

const CSS = `
:root { color-scheme: light dark; --line: #8884; --soft: color-mix(in srgb, CanvasText 65%, Canvas) }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 76rem; margin: 0 auto; padding: 2rem 1.25rem 4rem }
h1 { font-size: 1.6rem; line-height: 1.25; margin: 0 0 .25rem; overflow-wrap: anywhere }
h2 { font-size: 1.2rem; margin: 2.5rem 0 .75rem; padding-bottom: .35rem; border-bottom: 1px solid var(--line) }
h3 { font-size: 1rem; margin: 1.75rem 0 .25rem }
p, figcaption { color: var(--soft); margin: 0 0 .35rem; font-size: .9rem; overflow-wrap: anywhere }
li { margin: .3rem 0; overflow-wrap: anywhere }
section { break-inside: avoid }
.pair { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(20rem, 100%), 1fr)); gap: 1rem }
figure { margin: 0; display: grid; grid-template-rows: auto 1fr }
figure div { display: grid; place-items: center; padding: .75rem; background: #fff; color: #a00; border: 1px solid var(--line); border-radius: 6px }
svg { max-width: 100%; height: auto }`;

const PLACEHOLDER = 'specimen';

function picture(specimen: Drawing, standard: CompiledStandard, style: string, fonts: LayoutOptions['fonts']): string {
  try {
    // With the standard's identity left out, two pictures are the same text exactly when they look the same.
    return toSvg(
      { ...layoutSpecimen(specimen, standard, style, { fonts }), standard: { name: '', hash: '' } },
      { idPrefix: PLACEHOLDER },
    );
  } catch (error) {
    if (!(error instanceof DraftnormError)) throw error;
    return `This specimen cannot be drawn: ${escapeXml(error.diagnostics[0]?.message ?? '')}`;
  }
}

const titleOf = ({ name, version }: CompiledStandard): string => escapeXml(version ? `${name} ${version}` : name);

/** A page that stands alone, with the differences in words and before and after pictures of each specimen that changed. */
export function diffPage(a: CompiledStandard, b: CompiledStandard, options: DiffPageOptions = {}): string {
  const differences = diffStandards(a, b);
  const styles = new Set(['default', ...differences.flatMap(({ style }) => style ?? [])]);
  let figures = 0;
  const figure = (caption: string, svg: string): string => {
    figures += 1;
    return `<figure><figcaption>${caption}</figcaption><div>${svg.replace(/( id="|href="#)specimen-/g, `$1s${figures}-`)}</div></figure>`;
  };
  const seen = new Set<string>();
  const sections = [...styles].flatMap((style) => {
    const shownBy = (specimen: string): Difference[] =>
      differences.filter(
        (change) =>
          change.kind === 'setting' &&
          (change.style ?? 'default') === style &&
          NOTES.get(change.name)?.specimen === specimen,
      );
    return [...SPECIMENS]
      .sort(([one], [other]) => shownBy(other).length - shownBy(one).length)
      .flatMap(([name, specimen]) => {
        // A named style that is new is shown against the default style beside it.
        const isNew = !Object.hasOwn(a.styles, style);
        const before = isNew
          ? picture(specimen, b, 'default', options.fontsAfter)
          : picture(specimen, a, style, options.fontsBefore);
        const after = picture(specimen, b, style, options.fontsAfter);
        if (before === after || seen.size === seen.add(before + after).size) return [];
        const heading = escapeXml(`${specimen.name}${style === 'default' ? '' : `, in the style ${style}`}`);
        const causes = shownBy(name).map((change) => escapeXml(change.name));
        const pair = figure(isNew ? 'The default style' : 'Before', before) + figure('After', after);
        return [
          `<section><h3>${heading}</h3>${causes.length > 0 ? `<p>Shows ${causes.join(', ')}</p>` : ''}<div class="pair">${pair}</div></section>`,
        ];
      });
  });
  const title = `From ${titleOf(a)} to ${titleOf(b)}`;
  const list = differences.map(({ words }) => `<li>${escapeXml(words)}.</li>`).join('\n');
  return `<!doctype html>
<html lang="en">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title><style>${CSS}</style></head>
<body><main>
<h1>${title}</h1>
<p>Content hash ${a.hash.slice(0, 12)} → ${b.hash.slice(0, 12)}</p>
<h2>Differences</h2>
${list ? `<ul>\n${list}\n</ul>` : '<p>The two standards have the same values.</p>'}
<h2>Pictures</h2>
${sections.join('\n') || '<p>No specimen looks different.</p>'}
</main></body>
</html>
`;
}
