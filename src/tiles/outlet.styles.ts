import { css } from 'lit';

export const outletStyles = css`
  .list slot,
  .parking slot,
  ::slotted([slot='flex-gallery-content']) {
    display: grid;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  }
  [data-index] slot {
    height: calc(100% + var(--_caption));
  }
  :is([data-index], .parking) ::slotted(*) {
    box-sizing: border-box;
    margin: 0 !important;
  }
  :is([data-index]:not(.measured), .flexed, .parking) ::slotted(*) {
    width: 100% !important;
    max-width: none !important;
  }
  :is([data-index]:not(.measured), .stretched, .parking) ::slotted(*) {
    height: 100% !important;
  }
  :is([data-index]:not(.measured), .parking) ::slotted(:is(img, video)) {
    height: calc(100% - var(--_caption)) !important;
    object-fit: cover;
  }
  [part~='item-error'] ::slotted(*) {
    visibility: hidden;
  }

  .picture::slotted(*),
  .frame:not(.printing) .group::slotted(*) {
    position: relative !important;
    inset: 0 !important;
    box-sizing: border-box !important;
    min-width: 0 !important;
    min-height: 0 !important;
    max-height: none !important;
    grid-area: auto !important;
  }
  /* The rules in the page apply inside these containers. */
  .picture::slotted(:not(img, video)),
  .frame:not(.printing) .group::slotted(*) {
    container-type: size !important;
    padding: 0 !important;
    border-width: 0 !important;
  }
  .picture {
    --_container: flex-gallery-picture;
  }
  .group {
    --_container: flex-gallery-group;
  }
  .boxed:is(.picture, .group)::slotted(*) {
    display: block !important;
  }
  /* On paper, a group is left to the page's own styles. */
  .frame:not(.printing) .group::slotted(*) {
    position: absolute !important;
    width: 100% !important;
    max-width: none !important;
    height: 100% !important;
    margin: 0 !important;
    overflow: clip !important;
    background: none !important;
    pointer-events: none;
  }
  /* What is in here lies wholly outside it. WebKit would not search a box without a size. */
  .parking,
  .hidden-children {
    position: absolute;
    top: -2px;
    left: 0;
    display: block;
    width: 1px;
    height: 1px;
    overflow: clip;
  }
  .parking slot {
    position: absolute;
    margin-top: 2px;
  }
  .hidden-children::slotted(*) {
    position: absolute !important;
    top: 2px !important;
    min-width: 1px !important;
  }
  :is(.parking, .hidden-children) ::slotted(*) {
    scroll-snap-align: none !important;
  }

  .list .measured {
    contain: size layout;
    overflow: visible;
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
