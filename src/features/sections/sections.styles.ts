import { css } from 'lit';

export const sectionStyles = css`
  .section {
    position: absolute;
    pointer-events: none;
    top: 0;
    left: 0;
    z-index: 2;
    display: flex;
    flex-direction: var(--_flow);
  }
  .section > [part='section-header'] {
    position: sticky;
    inset: var(--_stuck) auto;
    flex: none;
    display: flex;
    align-items: center;
    gap: 8px;
    box-sizing: border-box;
    inline-size: auto;
    block-size: var(--_header);
    overflow: hidden;
    padding-inline: 4px;
    background: Canvas;
    /* White behind dark text and near black behind light text, whatever the page's colour scheme says. */
    background: oklch(from currentColor clamp(0.18, (0.6 - l) * 100, 1) 0 0);
    font-weight: 600;
    white-space: nowrap;
    pointer-events: auto;
  }
  .sideways .section > [part='section-header'] {
    inset: auto var(--_stuck);
    writing-mode: vertical-lr;
  }
  [part='section-header'] slot {
    flex: 1;
  }
  [part='section-header'] [role='heading'] {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .frame:not(.sideways, .printing) .narrow > [part='section-header'] {
    gap: 4px;
    padding-inline: 0;
    font-size: 12px;
    line-height: 1.15;
  }
  .frame:not(.sideways, .printing) .narrow [role='heading'] {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
    white-space: normal;
  }
  .printing .section {
    position: static;
    display: block;
    width: auto !important;
    height: auto !important;
    margin: 0 !important;
    padding-block: 8px;
    break-after: avoid;
    line-height: normal;
  }
  .printing .section > [part='section-header'] {
    position: static;
    display: block;
    height: auto;
    writing-mode: horizontal-tb;
  }
`;
