import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Context } from '../context.js';
import { valueOf } from './controls.js';
import { pageHead } from './page-head.js';

export function sourcePage({ session, workspace, readonly }: Context): TemplateResult {
  // A text area turns every line end into a line feed, so the file's own are put back.
  const lineEnd = session.text.includes('\r\n') ? '\r\n' : '\n';
  const type = (event: Event): void =>
    workspace.edit((current) => current.replace(valueOf(event).replaceAll('\n', lineEnd), 'source'));
  return html`<div class="source">
    ${pageHead('JSON source', 'The file as it is saved. The forms keep your comments and order.')}
    <textarea
      id="source"
      aria-label="JSON source"
      spellcheck="false"
      wrap="off"
      ?readonly=${readonly}
      .value=${live(session.text.replaceAll('\r\n', '\n'))}
      @input=${type}
      @blur=${() => session.endStep()}
    ></textarea>
  </div>`;
}
