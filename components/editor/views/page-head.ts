import { html, type TemplateResult } from 'lit';

export function pageHead(title: string, intro: string): TemplateResult {
  return html`<div class="page-head">
    <h2>${title}</h2>
    <p class="hint">${intro}</p>
  </div>`;
}
