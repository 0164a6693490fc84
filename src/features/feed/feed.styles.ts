import { css } from 'lit';

export const feedStyles = css`
  /* Room is kept for the state of a feed, so that its coming and going moves nothing. */
  .fed .status {
    min-height: 56px;
  }
  .reaching {
    min-height: var(--_reach);
  }
`;
