import { css } from 'lit';

export const zoomStyles = css`
  .zooming {
    overflow: clip;
  }
  .focal {
    z-index: 1;
  }
  .stand-ins {
    border-radius: var(--flex-gallery-radius, 0);
    opacity: 0.6;
    pointer-events: none;
  }
  .stand-ins > * {
    position: absolute;
    box-sizing: border-box;
    contain: strict;
    border-radius: inherit;
  }
  .captioned .stand-ins > * {
    padding-bottom: var(--_caption);
    background-clip: content-box;
  }
`;

export const zoomableStyles = css`
  :host {
    touch-action: pan-x pan-y;
  }
`;
