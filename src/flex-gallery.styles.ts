import { css } from 'lit';

const caption = css`
  position: absolute;
  inset: auto 0 0;
  box-sizing: border-box;
  overflow: hidden;
  height: var(--_caption-height, auto);
  padding: var(--_caption-padding, 24px 8px 6px);
  background: var(--_caption-shade, linear-gradient(#0000, #000b));
  color: var(--_caption-colour, #fff);
  font-size: 13px;
  line-height: 1.3;
  text-overflow: ellipsis;
  white-space: nowrap;
`;

/** For the pictures and captions inside children, which `::slotted` cannot reach. Any rule of the page's beats these. */
export const lightStyles = css`
  :where(
    flex-gallery > :is(a, picture, figure) :is(img, video),
    [slot='flex-gallery-content'] > :is(img, video)
  ) {
    display: block;
    width: 100%;
    height: calc(100% - var(--_caption, 0px));
    object-fit: cover;
  }
  :where(flex-gallery > :is(a, figure) :is(picture, a:has(img))) {
    display: contents;
  }
  :where(flex-gallery > figure > figcaption) {
    ${caption}
  }
`;

const frame = css`
  :host {
    display: block;
    overflow-anchor: none;
    -webkit-tap-highlight-color: transparent;
    --_placeholder: var(--flex-gallery-placeholder, #8883);
    --_accent: var(--flex-gallery-accent, #1a73e8);
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host(:state(scrolls)) {
    max-width: 100%;
    overflow: auto hidden;
  }
  :host(:state(zoomable)) {
    touch-action: pan-x pan-y;
  }

  /* Asks a parent that sizes to its content for all the width there is, and insists on none. */
  .width {
    display: grid;
    grid-template-columns: minmax(0, 100vw);
  }
  .height {
    float: left;
    height: 100%;
  }
  .gauges {
    contain: strict;
  }
  .gauge {
    width: var(--flex-gallery-row-height);
    height: var(--flex-gallery-gap);
    padding-top: var(--flex-gallery-sticky-offset);
    /* These two are the same side in one direction only, so a change of direction is a change of size. */
    padding-inline-end: 1px;
    padding-right: 1px;
  }

  .frame {
    position: relative;
    isolation: isolate;
    display: flex;
    flex-direction: var(--_flow);
    min-height: 100%;
    --_flow: column;
  }
  .reversed {
    --_flow: column-reverse;
  }
  .sideways {
    width: max-content;
    min-width: 100%;
    --_flow: row;
  }
  .sideways.reversed {
    --_flow: row-reverse;
  }
  .reaching {
    min-height: var(--_reach);
  }
  /* Contained, so that tiles which have yet to follow a resize bring no scrollbar. */
  .canvas {
    position: relative;
    flex: none;
    contain: layout;
  }
  /* What align-content adds must not count as content, or a parent that stretches the gallery would never shrink. */
  .frame:not(.sideways, .reversed) .canvas {
    margin-bottom: var(--_slack);
  }
  .reversed:not(.sideways) .canvas {
    margin-top: var(--_slack);
  }
  .clipped .canvas {
    overflow: clip;
  }
  .sentinel,
  .section,
  [part='divider'] {
    position: absolute;
    pointer-events: none;
  }
  [part='divider'] {
    min-width: 1px;
    min-height: 1px;
    translate: -0.5px -0.5px;
    background: #8888;
  }
`;

// Every scroll styles new tiles, so their rules avoid `var()`, which is parsed anew for each element.
const tile = css`
  .list {
    border-radius: var(--flex-gallery-radius, 0);
  }
  [data-index] {
    position: absolute;
    contain: strict;
    border-radius: inherit;
    outline: 0;
  }
  .captioned [data-index] {
    box-sizing: border-box;
    padding-bottom: var(--_caption);
    background-clip: content-box;
  }
  .backed {
    background-color: var(--_placeholder);
  }
  img,
  a,
  [role='gridcell'] {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: cover;
  }
  a {
    color: inherit;
  }
  .captioned :is(img, a, [role='gridcell']) {
    border-radius: inherit;
  }
  .waiting {
    visibility: hidden;
  }
  .problem {
    position: absolute;
    inset: 0 0 var(--_caption);
    display: grid;
    place-content: center;
    padding: 8px;
    font-size: 13px;
    text-align: center;
    overflow-wrap: anywhere;
  }
  [part='caption'] {
    ${caption}
  }
  .captioned {
    --_caption-height: var(--_caption);
    --_caption-padding: 4px 0 0;
    --_caption-shade: none;
    --_caption-colour: currentColor;
  }

  /* Two tones, so that one of them shows on any photo. */
  [data-index]:focus-visible::after,
  [aria-selected='true']::after {
    content: '';
    position: absolute;
    inset: 0;
    border: 3px solid var(--_accent);
    border-radius: inherit;
    box-shadow: inset 0 0 0 2px #fff;
    pointer-events: none;
  }
  [aria-selected='true']::after {
    background: color-mix(in srgb, var(--_accent) 22%, transparent);
  }
  [data-index]:focus-visible::after {
    outline: 2px solid #000;
    outline-offset: -7px;
  }
`;

const slotted = css`
  .list slot,
  ::slotted([slot='flex-gallery-content']) {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  [data-index] slot {
    height: calc(100% + var(--_caption));
  }
  [data-index] ::slotted(*) {
    box-sizing: border-box;
    margin: 0 !important;
  }
  :is([data-index]:not(.measured), .flexed) ::slotted(*) {
    width: 100% !important;
    max-width: none !important;
  }
  :is([data-index]:not(.measured), .stretched) ::slotted(*) {
    height: 100% !important;
  }
  [data-index]:not(.measured) ::slotted(:is(img, video)) {
    height: calc(100% - var(--_caption)) !important;
    object-fit: cover;
  }
  [part~='item-error'] ::slotted(*) {
    visibility: hidden;
  }

  .list .measured {
    contain: size layout;
    --_caption: 0px;
  }
  .measured slot,
  .measured ::slotted([slot='flex-gallery-content']) {
    grid-template: none;
  }
  .measured:not(.flexed, .measuring, .measuring-height) slot {
    width: max-content;
  }
  .measured:not(.stretched) slot,
  .measured:is(.measuring, .measuring-height) :is(slot, div) {
    height: auto;
  }
  .list .measuring-height,
  .list .measuring {
    display: grid;
    align-items: baseline;
    contain: none;
    height: auto !important;
  }
  .measuring-height {
    grid-template-columns: 100% 0;
  }
  /* The first track comes out as the content's narrowest width; the probe in it sits on the baseline. */
  .measuring {
    grid-template-columns: min-content minmax(0, max-content);
    width: max-content !important;
  }
  .measuring > *,
  .measuring-height > * {
    grid-area: 1 / 1 / 2 / 3;
  }
`;

const sections = css`
  .section {
    z-index: 1;
    display: flex;
    flex-direction: var(--_flow);
  }
  .section > [part='section-header'] {
    position: sticky;
    inset: var(--_stuck) auto;
    flex: none;
    display: flex;
    align-items: center;
    gap: 8px;
    box-sizing: border-box;
    inline-size: auto;
    block-size: var(--_header);
    overflow: hidden;
    padding-inline: 4px;
    background: Canvas;
    /* White behind dark text and near black behind light text, whatever the page's colour scheme says. */
    background: oklch(from currentColor clamp(0.18, (0.6 - l) * 100, 1) 0 0);
    font-weight: 600;
    white-space: nowrap;
    pointer-events: auto;
  }
  .sideways .section > [part='section-header'] {
    inset: auto var(--_stuck);
    writing-mode: vertical-lr;
  }
  [part='section-header'] slot {
    flex: 1;
  }
`;

const selection = css`
  [role='treegrid'] {
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  [part='checkbox'] {
    position: relative;
    flex: none;
    box-sizing: border-box;
    width: 22px;
    height: 22px;
    border: 2px solid #888;
    border-radius: 50%;
    cursor: pointer;
  }
  /* A target that a finger can hit. */
  [part='checkbox']::before {
    content: '';
    position: absolute;
    inset: -10px;
  }
  [data-index] [part='checkbox'] {
    position: absolute;
    z-index: 1;
    top: 10px;
    inset-inline-start: 10px;
    border-color: #fff;
    background: #0005;
    opacity: 0;
    pointer-events: none;
  }
  [data-index]:is(:focus-visible, [aria-selected='true']) [part='checkbox'] {
    opacity: 1;
    pointer-events: auto;
  }
  @media not (pointer: coarse) {
    [data-index]:hover [part='checkbox'] {
      opacity: 1;
      pointer-events: auto;
    }
  }
  .list [part='checkbox'][aria-checked='true'] {
    border-color: #fff;
    background: var(--_accent);
  }
  [aria-checked='true']::after {
    content: '';
    position: absolute;
    inset: 3px 6px 5px;
    border: solid #fff;
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }
  @media (forced-colors: active) {
    .frame {
      --_accent: Highlight;
    }
    [part='checkbox'],
    [data-index]::after {
      forced-color-adjust: none;
    }
  }
`;

const status = css`
  .status {
    display: grid;
    align-content: end;
    flex: 1 0 auto;
  }
  /* Room is kept for the state of a feed, so that its coming and going moves nothing. */
  .fed .status {
    min-height: 56px;
  }
  .reversed .status {
    align-content: start;
  }
  .status slot {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 12px;
    padding: 16px;
  }
  .following {
    position: sticky;
    z-index: 2;
    inset: 0;
    pointer-events: none;
  }
  .status :is(.head, .view) {
    z-index: 2;
    width: max-content;
    margin: 12px auto;
    padding: 8px 16px;
    border-radius: 24px;
    background: Canvas;
    color: CanvasText;
    box-shadow: 0 1px 8px #0006;
    pointer-events: auto;
  }
  .head {
    position: absolute;
    inset: 0 0 auto;
  }
  .reversed .head {
    inset: auto 0 0;
  }
  .sideways .head {
    inset: 0 auto auto 0;
  }
  .sideways.reversed .head {
    inset: 0 0 auto auto;
  }
  button {
    padding: 2px 14px;
    border: 1px solid;
    border-radius: 16px;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
`;

const print = css`
  @media print {
    :host,
    .frame,
    .canvas,
    .section,
    [part='section-header'] {
      position: static !important;
      display: block;
      contain: none;
      overflow: visible !important;
      width: auto !important;
      height: auto !important;
      max-height: none !important;
    }
    .section {
      padding-block: 8px;
      break-after: avoid;
      line-height: normal;
    }
    .list {
      line-height: 0;
    }
    [data-index] {
      position: relative;
      box-sizing: border-box;
      inset: auto !important;
      display: inline-block;
      width: var(--_width) !important;
      height: auto !important;
      aspect-ratio: var(--_ratio);
      margin-block: var(--_block);
      margin-inline: var(--_inline);
      line-height: normal;
      vertical-align: top;
      print-color-adjust: exact;
    }
    /* Whatever is still fading in. */
    img,
    [data-index] {
      opacity: 1 !important;
      transform: none !important;
    }
    .waiting {
      visibility: visible;
      content: var(--_picture);
    }
    .status,
    .height,
    .sentinel,
    [part='checkbox'] {
      display: none;
    }
  }
`;

export const shadowStyles = css`
  ${frame}${tile}${slotted}${sections}${selection}${status}${print}
`;
