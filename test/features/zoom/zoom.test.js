import { expect } from '@open-wc/testing';
import { boxes, library, range } from '../../support/data.js';
import { click, doubleClick, emulateMedia, itWith, press, touch, wheel } from '../../support/input.js';
import { axisOf } from '../../support/model.js';
import {
  frame,
  mount,
  record,
  rest,
  scroll,
  silenceWarnings,
  sleep,
  until,
  update,
} from '../../support/page.js';
import {
  centreOf,
  expectCovered,
  expectInOrder,
  indexOf,
  longestBlank,
  rectOf,
  viewOf,
  visibleTiles,
  watchAnchor,
} from '../../support/screen.js';
import { gesture, mountZoomable, settled } from '../../support/zoom.js';

const items = boxes(20_000);

const zoomable = (properties, mountIn) => mountZoomable({ items, ...properties }, mountIn);

/** Takes a point in a tile near the middle of the view. `holds` checks that this point of the picture is still there. */
function focalPoint(gallery) {
  const distance = (tile) => Math.hypot(centreOf(tile)[0] - 500, centreOf(tile)[1] - 300);
  const [tile] = visibleTiles(gallery).sort((a, b) => distance(a) - distance(b));
  const point = centreOf(tile);
  const index = indexOf(tile);
  const axis = axisOf(gallery).sideways ? 0 : 1;
  const holds = (moved = 0) =>
    expect(centreOf(gallery.getItemElement(index))[axis], 'the focal point').to.be.closeTo(
      point[axis] + moved,
      2,
    );
  return { point, holds };
}

const fingers = ([x, y], span) => [
  [x - span / 2, y],
  [x + span / 2, y],
];

async function pinch(point, spans, eachStep) {
  await touch('touchStart', ...fingers(point, spans[0]));
  for (const span of spans.slice(1)) {
    await touch('touchMove', ...fingers(point, span));
    await frame();
    eachStep?.(span);
  }
}

const steps = (from, to, count = 12) =>
  range(0, count + 1).map((n) => 2 * Math.round((from + ((to - from) * n) / count) / 2));

describe('the zoom API', () => {
  it('steps through the snap points, holding the first visible item', async () => {
    const gallery = await zoomable();
    const holds = watchAnchor(gallery);
    const zooming = gallery.zoomIn();
    await settled(gallery, holds);
    await zooming;
    expect([gallery.rowHeight, gallery.targetRowHeight, gallery.zooms.at(-1)]).to.eql([
      250,
      200,
      { rowHeight: 250, settled: true },
    ]);
    expect(gallery.zooms.filter((zoom) => !zoom.settled).length).to.be.above(1);
    await Promise.all([gallery.zoomOut(), gallery.zoomOut()]);
    expect(gallery.rowHeight).to.equal(160);
    holds();
    expectCovered(gallery);
    expectInOrder(gallery);
  });

  it('stops at its limits, and is cleared by null or a new target', async () => {
    const gallery = await zoomable({ zoomMin: 100, zoomMax: 220 });
    await gallery.zoomTo(900, { animate: false });
    await gallery.zoomIn();
    expect([gallery.rowHeight, gallery.canZoomIn, gallery.canZoomOut]).to.eql([220, false, true]);
    await update(gallery, { targetRowHeight: 200 });
    expect(gallery.rowHeight).to.equal(220);
    await gallery.zoomTo(null);
    expect(gallery.rowHeight).to.equal(200);
    await gallery.zoomTo(100, { animate: false });
    await update(gallery, { targetRowHeight: 180 });
    expect(gallery.rowHeight).to.equal(180);
    gallery.targetRowHeight = 150;
    await gallery.zoomTo(120);
    expect(gallery.rowHeight).to.equal(120);
  });

  it('takes untidy snap points, and names the cause of unusable ones', async () => {
    silenceWarnings();
    const gallery = await mount({}, '<flex-gallery snap-points="300,100  100px, 50"></flex-gallery>');
    expect(gallery.snapPoints).to.eql([50, 100, 300]);
    await update(gallery, { snapPoints: '100 big' });
    await update(gallery, { zoomMin: 250, zoomMax: 100 });
    await gallery.zoomTo(1, { animate: false });
    expect([gallery.snapPoints, gallery.rowHeight]).to.eql([[80, 120, 160, 200, 250, 300], 80]);
    expect(gallery.errors.map(({ error }) => error.message.split(';')[0])).to.eql([
      'snap-points is "100 big"',
      'zoom-min is 250',
    ]);
  });

  it('gives squares at or below grid-below', async () => {
    const gallery = await zoomable({ gridBelow: 120 });
    const isSquare = (tile) => Math.abs(tile.offsetWidth - tile.offsetHeight) <= 1;
    await gallery.zoomTo(120);
    expect(visibleTiles(gallery).every(isSquare)).to.equal(true);
    await gallery.zoomIn();
    expect(visibleTiles(gallery).every(isSquare)).to.equal(false);
  });

  it('steps a grid through its column counts', async () => {
    const gallery = await zoomable({ layout: 'grid', columns: 5 });
    const columns = () => gallery.getLines()[0].end - gallery.getLines()[0].start;
    await gallery.zoomIn();
    expect(columns()).to.equal(4);
    await Promise.all([gallery.zoomOut(), gallery.zoomOut()]);
    expect(columns()).to.equal(6);
  });

  itWith('media', 'just arrives with reduced motion', async () => {
    await emulateMedia('prefers-reduced-motion', 'reduce');
    const gallery = await zoomable();
    await gallery.zoomIn();
    expect(gallery.zooms).to.eql([{ rowHeight: 250, settled: true }]);
  });
});

describe('a pinch', () => {
  const CASES = {
    'out, in the page': [{}, 200, 290, 300, mount],
    in: [{}, 300, 120, 80],
    'in, across grid-below': [{ gridBelow: 120 }, 300, 170, 120],
    'out, in ten million': [{ source: library(1e7) }, 200, 250, 250],
    'in, in columns': [{ flexDirection: 'column' }, 300, 180, 120],
    'out, with wrap-reverse and rtl': [{ flexWrap: 'wrap-reverse', dir: 'rtl' }, 200, 250, 250],
    'in, in a filmstrip': [{ flexWrap: 'nowrap' }, 200, 160, 160],
    'in, in the flex layout': [
      { layout: 'flex', items: items.map(({ id, width, height }) => ({ id, aspectRatio: width / height })) },
      200,
      160,
      160,
    ],
  };
  for (const [name, [properties, from, to, height, mountIn]] of Object.entries(CASES)) {
    itWith(
      'touch',
      `${name}, keeps the focal photo between the fingers and springs to a snap point`,
      async () => {
        const gallery = await zoomable(properties, mountIn);
        const activations = record(gallery, 'item-activate');
        const { point, holds } = focalPoint(gallery);
        const { edges } = axisOf(gallery);
        await pinch(point, steps(from, to), () => {
          holds();
          expect(longestBlank(gallery, viewOf(gallery), edges)).to.be.below(40);
        });
        expect(gallery.rowHeight).to.be.closeTo((200 * to) / from, 3);
        await sleep(150);
        await touch('touchEnd');
        await settled(gallery, holds);
        await rest();
        holds();
        expectCovered(gallery, viewOf(gallery), edges);
        expect([gallery.rowHeight, activations, visualViewport.scale]).to.eql([height, [], 1]);
      },
    );
  }

  itWith('touch', 'moves no tile far in one frame, and none while the fingers rest', async () => {
    const gallery = await zoomable();
    const { point } = focalPoint(gallery);
    const snapshot = () =>
      new Map(visibleTiles(gallery).map((tile) => [indexOf(tile), tile.getBoundingClientRect()]));
    let [before, since, fastest, isWatching] = [snapshot(), performance.now(), 0, true];
    const watching = until(() => {
      const [now, time] = [snapshot(), performance.now()];
      for (const [index, { x, y }] of now) {
        const old = before.get(index);
        if (old) fastest = Math.max(fastest, Math.hypot(x - old.x, y - old.y) / Math.max(time - since, 33));
      }
      [before, since] = [now, time];
      return !isWatching;
    });
    await pinch(point, steps(200, 250, 25));
    await sleep(400);
    isWatching = false;
    await watching;
    expect(fastest, 'pixels a millisecond').to.be.within(0.01, 10);
    await sleep(100);
    expect(snapshot()).to.eql(before);
    expectInOrder(gallery);
  });

  itWith('touch', 'resists beyond the limit, and returns', async () => {
    const gallery = await zoomable();
    await pinch(focalPoint(gallery).point, steps(100, 400, 6));
    expect(gallery.rowHeight).to.be.within(301, 350);
    await touch('touchEnd');
    await settled(gallery);
    expect(gallery.rowHeight).to.equal(300);
  });

  itWith('touch', 'takes over from a spring in mid-flight', async () => {
    const gallery = await zoomable();
    const zooming = gallery.zoomTo(80);
    await pinch([500, 300], [200, 202]);
    const { rowHeight } = gallery;
    await sleep(300);
    expect(gallery.rowHeight).to.equal(rowHeight);
    await touch('touchEnd');
    await zooming;
    expect(gallery.snapPoints).to.include(gallery.rowHeight);
  });

  itWith('touchScroll', 'settles when it is cancelled', async () => {
    const gallery = await zoomable();
    await pinch([500, 300], steps(200, 240, 4));
    await touch('touchCancel');
    await settled(gallery);
    expect(gallery.rowHeight).to.equal(250);
  });

  itWith('touchScroll', 'begins when the second finger lands after the first has scrolled', async () => {
    const gallery = await zoomable();
    const { scrollTop } = gallery;
    await touch('touchStart', [400, 400]);
    for (const y of [370, 340, 300]) await touch('touchMove', [400, y]);
    expect(gallery.scrollTop).to.be.above(scrollTop + 50);
    await pinch([500, 300], steps(200, 300, 5));
    await touch('touchEnd');
    await settled(gallery);
    expect([gallery.rowHeight, visualViewport.scale]).to.eql([300, 1]);
  });

  itWith('touch', 'leaves no gap before the first item', async () => {
    const gallery = await zoomable();
    await scroll(gallery, 0);
    await pinch([500, 400], steps(300, 130));
    await touch('touchEnd');
    await settled(gallery);
    await rest();
    expect([rectOf(gallery, 0).top, gallery.scrollTop]).to.eql([0, 0]);
  });
});

describe('other input', () => {
  itWith('wheel', 'from a trackpad zooms by its scale, about the pointer', async () => {
    const gallery = await zoomable();
    const { point, holds } = focalPoint(gallery);
    await wheel(point, -22, 'Control');
    await settled(gallery, holds);
    expect(gallery.zooms[0].rowHeight).to.be.closeTo(200 * Math.exp(0.22), 1);
    expect(gallery.rowHeight).to.equal(250);
  });

  itWith('wheel', 'from a mouse goes one snap point for a notch', async () => {
    const gallery = await zoomable();
    const { point, holds } = focalPoint(gallery);
    await wheel(point, 120, 'Control');
    await settled(gallery, holds);
    expect(gallery.rowHeight).to.equal(160);
  });

  it('is left to the browser without zoomable', async () => {
    const gallery = await zoomable({ zoomable: false });
    const event = new WheelEvent('wheel', {
      ctrlKey: true,
      deltaY: -100,
      bubbles: true,
      cancelable: true,
      composed: true,
    });
    expect(visibleTiles(gallery)[0].dispatchEvent(event)).to.equal(true);
    expect([getComputedStyle(gallery).touchAction, gallery.zooms]).to.eql(['auto', []]);
  });

  it("follows Safari's gesture events", async () => {
    const gallery = await zoomable();
    const { point, holds } = focalPoint(gallery);
    for (const [phase, scale] of Object.entries({ start: 1, change: 1.5, end: 1.5 })) {
      expect(gesture(gallery, phase, scale, point)).to.equal(false);
      await sleep(120);
    }
    await settled(gallery, holds);
    expect(gallery.rowHeight).to.equal(300);
  });

  it('takes + and - while a tile is focused', async () => {
    const gallery = await zoomable();
    visibleTiles(gallery)[5].focus({ preventScroll: true });
    for (const key of '--+') await press(key);
    await settled(gallery);
    expect(gallery.rowHeight).to.equal(160);
  });

  it('zooms in and back on a double tap, and activates on a single one', async () => {
    const gallery = await zoomable({ doubleTapZoom: true });
    const activations = record(gallery, 'item-activate');
    const { point, holds } = focalPoint(gallery);
    for (const height of [300, 200]) {
      await doubleClick(point);
      await until(() => gallery.rowHeight === height && gallery.zooms.at(-1).settled);
      holds();
    }
    expect(activations).to.eql([]);
    await click(centreOf(visibleTiles(gallery)[5]));
    await until(() => activations.length === 1);
  });
});
