// Groups, which it recycles, of lazy images whose sizes are declared.
import { MasonryInfiniteGrid } from '@egjs/infinitegrid';

const GROUP = 40;

export function mount(scroller, items) {
  const container = scroller.appendChild(document.createElement('div'));
  const grid = new MasonryInfiniteGrid(container, {
    scrollContainer: scroller,
    gap: 4,
    column: 6,
    align: 'stretch',
    threshold: 400,
    useResizeObserver: true,
  });
  grid.syncItems(
    items.map(({ id, src, width, height }, n) => ({
      key: id,
      groupKey: Math.floor(n / GROUP),
      html: `<img src="${src}" loading="lazy" decoding="async" data-grid-skip="true" style="width:196px;aspect-ratio:${width}/${height}">`,
    })),
  );
  grid.renderItems();
  return scroller;
}
