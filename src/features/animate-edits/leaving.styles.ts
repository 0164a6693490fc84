import { css } from 'lit';

export const leavingStyles = css`
  .leaving,
  .leaving *,
  .leaving ::slotted(*) {
    pointer-events: none !important;
    scroll-snap-align: none !important;
  }
  .likeness {
    position: absolute;
    display: grid;
    align-content: center;
    box-sizing: border-box;
    overflow: clip;
    border-radius: inherit;
  }
  .likeness > canvas {
    position: absolute;
    inset: 0;
    width: 100%;
    height: calc(100% - var(--_caption));
    object-fit: cover;
  }
`;
