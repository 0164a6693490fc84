import { css } from 'lit';
import { caption } from './tile.styles.js';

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

export const outletStyles = css`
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
