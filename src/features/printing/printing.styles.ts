import { css } from 'lit';

// By a class, since a PDF may be made with the styles of the screen.
export const printStyles = css`
  @media print {
    :host {
      overflow: visible !important;
      width: auto !important;
      height: auto !important;
      max-height: none !important;
    }
    .height {
      display: none;
    }
  }
  .printing,
  .printing .canvas {
    position: static !important;
    display: block !important;
    contain: none;
    overflow: visible !important;
    width: auto !important;
    height: auto !important;
  }
  .printing .list {
    line-height: 0;
  }
  .printing [data-index] {
    position: relative;
    inset: auto !important;
    display: inline-block;
    width: var(--_width) !important;
    height: auto !important;
    aspect-ratio: var(--_ratio);
    margin-block: var(--_block);
    margin-inline: var(--_inline);
    line-height: normal;
    vertical-align: top;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }
  /* Whatever is still fading in. */
  .printing :is(img, [data-index]) {
    opacity: 1 !important;
    transform: none !important;
  }
  .printing .waiting {
    visibility: visible;
    content: var(--_picture);
  }
  .printing :is(.status, .sentinel, .layer, .see-through) {
    display: none;
  }
`;
