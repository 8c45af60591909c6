import { css } from 'lit';

export const styles = css`
  :host {
    container-type: inline-size;
    background: var(--surface);
  }
  p {
    margin: 0;
    color: var(--muted);
  }
  .heading {
    margin: 0 0 8px;
    font-size: 1.07em;
    font-weight: 600;
    color: var(--text);
    overflow-wrap: anywhere;
  }
  .changes {
    margin: 0;
    padding: 0;
    list-style: none;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .changes li {
    padding: 7px 12px;
    overflow-wrap: anywhere;
  }
  .changes li + li {
    border-top: 1px solid var(--border);
  }
  .specimen {
    margin-top: 24px;
  }
  .specimen .heading {
    margin: 0;
    font-size: 1em;
  }
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
    margin-top: 6px;
  }
  figure {
    display: grid;
    grid-template-rows: auto 1fr;
    min-width: 0;
    margin: 0;
  }
  figcaption {
    margin-bottom: 2px;
    font-size: 0.86em;
    color: var(--muted);
  }
  .paper {
    display: grid;
    place-items: center;
    padding: 8px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: #fff;
    color: #b3261e;
  }
  .paper svg {
    width: 100%;
    height: auto;
    max-height: 260px;
  }
  .more {
    margin-top: 20px;
  }
  @container (width < 480px) {
    .pair {
      grid-template-columns: 1fr;
    }
  }
`;
