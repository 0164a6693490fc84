import { css } from 'lit';

// The slot is the box that the app's elements are placed in. Only they take the pointer, so the picture keeps the rest.
export const overlayStyles = css`
  .list [part='overlay'] {
    position: absolute;
    inset: 0;
    display: block;
    height: auto;
    outline: 0;
    pointer-events: none;
  }
  .captioned .list [part='overlay'] {
    bottom: var(--_caption);
  }
  .list [part='overlay'][hidden] {
    display: none !important;
  }
  .list [part='overlay']::slotted(*) {
    --_caption: 0px;
    display: contents;
    visibility: inherit;
    pointer-events: auto;
  }
`;
