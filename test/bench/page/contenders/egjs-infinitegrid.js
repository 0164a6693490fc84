// Groups, which it recycles, of lazy images whose sizes are declared.
import { JustifiedInfiniteGrid } from '@egjs/infinitegrid';

const GROUP = 40;

export function mount(scroller, items, { atDefaults }) {
  const container = scroller.appendChild(document.createElement('div'));
  const grid = new JustifiedInfiniteGrid(container, {
    scrollContainer: scroller,
    gap: 4,
    sizeRange: [170, 230],
    columnRange: [1, 10],
    ...(!atDefaults && { threshold: 400 }),
    useResizeObserver: true,
  });
  grid.syncItems(
    items.map(({ id, src, width, height }, n) => ({
      key: id,
      groupKey: Math.floor(n / GROUP),
      html: `<img src="${src}" loading="lazy" decoding="async" data-grid-skip="true" style="width:${(200 * width) / height}px;height:200px">`,
    })),
  );
  grid.renderItems();
  return scroller;
}
