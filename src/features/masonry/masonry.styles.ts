import { css } from 'lit';

export const masonryStyles = css`
  /* A card fills its column, and is as long as its content. */
  .masonry .list .measured {
    overflow: visible;
    --_caption: 0px;
  }
  /* A card may be too high for its row; and in a pinch, its length is only a guess. */
  .masonry:is(.sideways, .zooming) .list .measured {
    overflow: clip;
  }
  .masonry .list .measured slot,
  .masonry .measured ::slotted([slot='flex-gallery-content']) {
    grid-template: none / minmax(0, 1fr);
    width: auto;
    height: auto;
  }
  .masonry:is(:not(.sideways), .printing) .measured ::slotted(*) {
    width: 100% !important;
    max-width: none !important;
  }
  .masonry.sideways:not(.printing) .list .measured slot,
  .masonry.sideways:not(.printing) .measured ::slotted([slot='flex-gallery-content']) {
    grid-template: minmax(0, 1fr) / none;
    width: max-content;
    height: 100%;
  }
  .masonry.sideways:not(.printing) .measured ::slotted(*) {
    height: 100% !important;
  }

  /* On paper the browser fills the columns of each page, so that no picture is cut in two. */
  .masonry.printing .list {
    columns: var(--_columns);
    column-gap: var(--_column-gap);
  }
  /* They stay inline blocks: WebKit does not balance columns of blocks that have size containment. */
  .masonry.printing .list [data-index] {
    width: 100% !important;
    margin: 0 0 var(--_row-gap);
    break-inside: avoid;
  }
  .masonry.printing .list .measured {
    contain: none;
    aspect-ratio: auto;
  }
  .masonry.printing .section {
    column-span: all;
  }
`;
