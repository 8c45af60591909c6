import { css } from 'lit';

export const styles = css`
  :host {
    position: relative;
    height: 24rem;
    overflow: hidden;
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: var(--panel);
  }
  .paper {
    position: absolute;
    inset: 0;
    padding: 12px;
    background: #fff;
    user-select: none;
    outline-offset: -2px;
  }
  .paper.live {
    cursor: grab;
    touch-action: none;
  }
  .paper.live:active {
    cursor: grabbing;
  }
  .paper > svg {
    display: block;
    width: 100%;
    height: 100%;
    overflow: visible;
  }
  /* The paper is light in both themes, so the mark does not follow the theme. */
  .selected {
    --mark: var(--dn-selection, #1d5bc4);
  }
  .selected [stroke] {
    stroke: var(--mark);
  }
  .selected [color] {
    color: var(--mark);
  }
  .selected > path[fill]:not([stroke]):not([fill='#ffffff']) {
    fill: var(--mark);
  }
  .tools {
    position: absolute;
    right: 8px;
    bottom: 8px;
    display: flex;
    gap: 4px;
  }
  .message,
  details {
    position: absolute;
    overflow: auto;
    background: var(--surface);
  }
  .message {
    inset: 0;
    display: grid;
    place-content: center;
    padding: 16px;
    color: var(--muted);
  }
  details {
    left: 8px;
    bottom: 8px;
    max-width: calc(100% - 132px);
    max-height: 50%;
    padding: 5px 10px;
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  summary {
    color: var(--caution);
    cursor: pointer;
  }
`;
