import { css } from 'lit';

export const dividerStyles = css`
  [part='divider'] {
    position: absolute;
    min-width: 1px;
    min-height: 1px;
    translate: -0.5px -0.5px;
    background: #8888;
    pointer-events: none;
  }
`;
