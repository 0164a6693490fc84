import { css } from 'lit';

export const printStyles = css`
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
      margin: 0 !important;
      padding-block: 8px;
      break-after: avoid;
      line-height: normal;
    }
    .list {
      line-height: 0;
    }
    [data-index] {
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
