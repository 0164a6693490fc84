// It has no justified layout that scales, so it gets the easier job of a grid.
import { grid } from '@lit-labs/virtualizer/layouts/grid.js';
import { virtualize } from '@lit-labs/virtualizer/virtualize.js';
import { html, render } from 'lit';

export function mount(scroller, items) {
  const layout = grid({
    itemSize: { width: '267px', height: '200px' },
    gap: '4px',
    padding: '0',
    flex: { preserve: 'height' },
  });
  const renderItem = ({ src }) => html`<img src=${src} decoding="async" alt="" />`;
  render(virtualize({ scroller: true, items, layout, renderItem, keyFunction: ({ id }) => id }), scroller);
  // It gives its scroller `overflow: auto`, and nothing is to take room from the width.
  scroller.style.overflowX = 'hidden';
  return scroller;
}
