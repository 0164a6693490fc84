import { css } from 'lit';

export const styles = css`
  :host {
    position: fixed;
    z-index: 3;
    inset-block: var(--flex-gallery-sticky-offset, 0) 0;
    inset-inline-end: 0;
    display: block;
    box-sizing: border-box;
    width: 84px;
    padding-block: 12px;
    outline: 0;
    font-size: 11px;
    cursor: pointer;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
  }
  :host([aria-orientation='horizontal']) {
    inset: auto 0 0;
    width: auto;
    height: 36px;
    padding: 0 12px;
  }
  :host([hidden]) {
    display: none;
  }
  .rail {
    position: relative;
    height: 100%;
    container-type: inline-size;
  }
  @container (width < 48px) {
    .label {
      display: none;
    }
  }
  .label,
  .thumb {
    position: absolute;
    inset-inline-end: 14px;
    top: var(--_at);
    white-space: nowrap;
  }
  .label {
    max-width: calc(100% - 14px);
    overflow: hidden;
    line-height: 16px;
    text-overflow: ellipsis;
  }
  .reversed .label {
    translate: 0 -100%;
  }
  .thumb {
    inset-inline-end: 4px;
    width: 6px;
    height: 24px;
    margin-top: -12px;
    border-radius: 3px;
    background: var(--flex-gallery-accent, #1a73e8);
  }
  .sideways :is(.label, .thumb) {
    inset: auto auto 4px var(--_at);
  }
  .sideways .label {
    bottom: 14px;
    max-width: 88px;
  }
  .sideways.reversed .label {
    translate: -100% 0;
  }
  .sideways .thumb {
    width: 24px;
    height: 6px;
    margin: 0 0 0 -12px;
  }
  :host(:focus-visible) .thumb {
    outline: 2px solid;
    outline-offset: 2px;
  }
  .title {
    position: absolute;
    inset-inline-end: calc(100% + 8px);
    top: var(--_at);
    translate: 0 calc(-1 * var(--_at));
    padding: 6px 12px;
    border-radius: 16px;
    background: Canvas;
    color: CanvasText;
    box-shadow: 0 1px 8px #0006;
    font-size: 14px;
    font-weight: 600;
    visibility: hidden;
  }
  .sideways .title {
    inset: auto auto calc(100% + 8px) var(--_at);
    translate: calc(-1 * var(--_at)) 0;
  }
  :is(.dragged, :host(:focus-visible) .rail) .title:not(:empty) {
    visibility: visible;
  }
  @media (forced-colors: active) {
    .thumb {
      background: Highlight;
    }
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
