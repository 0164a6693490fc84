import { css } from 'lit';

const rail = css`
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
    pointer-events: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
    --_backing: Canvas;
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
  /* There is nothing to cross. It keeps its room, but takes no clicks and no focus. */
  :host([aria-disabled='true']) {
    visibility: hidden;
  }
  :host([aria-disabled='true']) .track {
    display: none;
  }
  /* White behind dark text and near black behind light text, whatever the page's colour scheme says. */
  @supports (color: oklch(from currentColor l c h)) {
    :host {
      --_backing: oklch(from currentColor clamp(0.18, (0.6 - l) * 100, 1) 0 0);
    }
  }
  .track,
  .rail {
    position: relative;
    box-sizing: border-box;
    height: 100%;
  }
  .track {
    color: var(--flex-gallery-scrubber-color, inherit);
    pointer-events: auto;
  }
  /* A press just past an end of the rail goes to that end. */
  .track::before {
    content: '';
    position: absolute;
    inset: -12px 0;
  }
  .sideways::before {
    inset: 0 -12px;
  }
  .rail {
    container-type: inline-size;
  }
  .label,
  .thumb,
  .title {
    position: absolute;
    top: var(--_at);
    box-sizing: border-box;
    white-space: nowrap;
  }
  .label,
  .title {
    overflow: hidden;
    background: var(--flex-gallery-scrubber-background, var(--_backing));
    text-overflow: ellipsis;
    unicode-bidi: plaintext;
  }

  .label {
    inset-inline-end: 12px;
    max-width: calc(100% - 12px);
    padding-inline: 5px;
    border-radius: 9px;
    line-height: 18px;
    translate: 0 -50%;
  }
  @container (width < 48px) {
    .track:not(.touch) .label {
      display: none;
    }
  }
  .sideways .label {
    inset: auto auto 14px var(--_at);
    max-width: 88px;
    translate: none;
  }
  .sideways.reversed .label {
    translate: -100% 0;
  }

  .thumb {
    --_place: clamp(var(--_inside, 0px), var(--_at), 100% - var(--_inside, 0px));
    top: var(--_place);
    inset-inline-end: 4px;
    width: 6px;
    height: 24px;
    border-radius: 3px;
    background: var(--flex-gallery-accent, #1a73e8);
    box-shadow: 0 0 0 1px #fff8;
    translate: 0 -50%;
    touch-action: none;
  }
  .sideways .thumb {
    inset: auto auto 4px var(--_place);
    width: 24px;
    height: 6px;
    translate: -50% 0;
  }
  /* For a finger that comes while the mouse is in use. */
  .track:not(.touch) .thumb::before {
    content: '';
    position: absolute;
    inset: -10px -4px;
    inset-inline-start: -34px;
  }
  .track.sideways:not(.touch) .thumb::before {
    inset: -34px -10px -4px;
  }
  :host(:focus-visible) .thumb {
    outline: 2px solid;
    outline-offset: 2px;
  }

  .title {
    inset-inline-end: calc(100% + 4px);
    max-width: 60vw;
    padding: 6px 12px;
    border-radius: 16px;
    box-shadow: 0 1px 8px #0006;
    font-size: 14px;
    font-weight: 600;
    translate: 0 clamp(-100% + 12px, -1 * var(--_at), -12px);
    visibility: hidden;
    pointer-events: none;
  }
  .sideways .title {
    inset: auto auto calc(100% + 4px) var(--_at);
    translate: calc(-1 * var(--_at)) 0;
  }
  :is(.dragged, .hovered) .title:not(:empty),
  :host(:focus-visible) .title:not(:empty) {
    visibility: visible;
  }
`;

/** Photos lie under the rail, so it takes no touches, and shows only what a finger needs at the moment. */
const touch = css`
  .touch {
    /* The larger thumb stops short of the ends, or it would reach past them. */
    --_inside: 10px;
    pointer-events: none;
  }
  .touch .label {
    visibility: hidden;
  }
  .touch:not(.sideways) .label {
    max-width: 88px;
  }
  .touch.dragged .label {
    visibility: visible;
  }
  .touch .thumb {
    z-index: 1;
    width: 44px;
    height: 44px;
    border-radius: 50%;
    box-shadow: 0 1px 6px #0008;
    opacity: 0;
    visibility: hidden;
    transition:
      opacity 0.3s,
      visibility 0.3s;
  }
  .touch:is(.scrolling, .dragged) .thumb,
  :host(:focus-visible) .touch .thumb {
    opacity: 1;
    visibility: visible;
    transition: none;
    pointer-events: auto;
  }
  /* Two arrowheads. The box is square, since a round one would take no touches in its corners. */
  .touch .thumb::before {
    content: '';
    position: absolute;
    inset: 0;
  }
  .touch .thumb::after {
    content: '';
    position: absolute;
    inset: 12px 16px;
    background: #fff;
    clip-path: polygon(50% 0, 100% 38%, 50% 38%, 50% 62%, 100% 62%, 50% 100%, 0 62%, 50% 62%, 50% 38%, 0 38%);
  }
  .touch.sideways .thumb::after {
    rotate: 90deg;
  }
  .touch:not(.sideways) .title {
    top: clamp(10px, var(--_at), 100% - 10px);
    inset-inline-end: 104px;
    translate: 0 -50%;
  }
  .touch.sideways .title {
    bottom: 72px;
  }
`;

export const styles = css`
  ${rail}${touch}
  @media (forced-colors: active) {
    .thumb {
      background: Highlight;
      forced-color-adjust: none;
    }
  }
  @media print {
    :host {
      display: none;
    }
  }
`;
