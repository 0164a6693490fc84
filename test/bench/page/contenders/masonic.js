// Through its hooks, which is how it works in a scroller other than the window. It measures each cell.
import { useMasonry, usePositioner, useResizeObserver } from 'masonic';
import { createElement, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';

const VIEW = 800;

const Cell = ({ data: { src, width, height } }) =>
  createElement('img', { src, width, height, style: { display: 'block', width: '100%', height: 'auto' } });

function Masonry({ scroller, items }) {
  const [scrollTop, setScrollTop] = useState(0);
  const [width, setWidth] = useState(scroller.clientWidth);
  useEffect(() => {
    scroller.onscroll = () => setScrollTop(scroller.scrollTop);
    new ResizeObserver(() => setWidth(scroller.clientWidth)).observe(scroller);
  }, [scroller]);
  const positioner = usePositioner({ width, columnCount: 6, columnGutter: 4 });
  return useMasonry({
    positioner,
    resizeObserver: useResizeObserver(positioner),
    items,
    height: VIEW,
    scrollTop,
    overscanBy: 1.5,
    itemHeightEstimate: 165,
    itemKey: ({ id }) => id,
    render: Cell,
  });
}

export function mount(scroller, items) {
  createRoot(scroller).render(createElement(Masonry, { scroller, items }));
  return scroller;
}
