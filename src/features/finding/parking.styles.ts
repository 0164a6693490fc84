import { css } from 'lit';
import { clippedAway } from '../../tiles/outlet.styles.js';

export const parkingStyles = css`
  .parking {
    ${clippedAway}
  }
  .parking slot {
    position: absolute;
    margin-top: 2px;
  }
  .parking ::slotted(*) {
    scroll-snap-align: none !important;
  }
`;
