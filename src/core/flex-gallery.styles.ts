import { css } from 'lit';
import { outletStyles } from '../tiles/outlet.styles.js';
import { noticeStyles } from './notices.styles.js';
import { tileStyles } from '../tiles/tile.styles.js';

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
    float: left;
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
  /* Contained, so that tiles which have yet to follow a resize bring no scrollbar. */
  .canvas {
    position: relative;
    flex: none;
    contain: layout;
  }
  /* A scroller that snaps may then rest anywhere, though the tiles have yet to follow. */
  .moving::before {
    content: '';
    position: absolute;
    inset: 0;
    scroll-snap-align: start;
  }
  .moving [data-index],
  .moving ::slotted(*) {
    scroll-snap-align: none !important;
  }
  /* Makes room for tiles that overhang. And takes back what align-content adds, or a parent that stretches the gallery would never shrink. */
  .frame:not(.sideways, .reversed) .canvas {
    margin-bottom: calc(var(--_overhang, 0px) - var(--_slack));
  }
  .reversed:not(.sideways) .canvas {
    margin-top: calc(var(--_overhang, 0px) - var(--_slack));
  }
  .clipped .canvas {
    overflow: clip;
  }
  .sentinel {
    position: absolute;
    pointer-events: none;
  }
`;

export const shadowStyles = css`
  ${frame}${tileStyles}${outletStyles}${noticeStyles}
`;

export const scrollerStyles = css`
  :host {
    max-width: 100%;
    overflow: auto hidden;
  }
`;
