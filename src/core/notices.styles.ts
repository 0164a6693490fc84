import { css } from 'lit';

export const noticeStyles = css`
  .status {
    display: grid;
    align-content: end;
    flex: 1 0 auto;
  }
  .reversed .status,
  .empty .status {
    align-content: start;
  }
  .status slot {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 12px;
    padding: 16px;
  }
  .following {
    position: sticky;
    z-index: 2;
    inset: 0;
    pointer-events: none;
  }
  .status :is(.head, .view) {
    z-index: 2;
    width: max-content;
    margin: 12px auto;
    padding: 8px 16px;
    border-radius: 24px;
    background: Canvas;
    color: CanvasText;
    box-shadow: 0 1px 8px #0006;
    pointer-events: auto;
  }
  .head {
    position: absolute;
    inset: 0 0 auto;
  }
  .reversed .head {
    inset: auto 0 0;
  }
  .sideways .head {
    inset: 0 auto auto 0;
  }
  .sideways.reversed .head {
    inset: 0 0 auto auto;
  }
  button {
    padding: 2px 14px;
    border: 1px solid;
    border-radius: 16px;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
`;
