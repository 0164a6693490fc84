import type { ChildDisplays } from '../../content/child-displays.js';
import type { Rect } from '../../layout/types.js';
import { arrange, create } from '../../platform/dom.js';
import { seatFor, type Seat } from '../../tiles/child-seat.js';
import { Placer } from '../../tiles/placer.js';

/** Up to this many children each have a box at all times. */
export const MOST_PARKED = 500;

interface Place {
  seat: Seat;
  placer?: Placer;
  rect: Rect;
  isTaken: boolean;
}

export interface ParkedChild {
  child: Element;
  rect: Rect;
}

/**
 * Where children are while they have no tile: in their own places, but clipped away. So find in page,
 * `scrollIntoView()` and lightboxes find them there, while nothing is painted and no lazy picture loads.
 */
export class Parking {
  /** One on each side of the tiles, to keep the reading order. */
  readonly before = create('div', { class: 'layer seats parking' });
  readonly after = create('div', { class: 'layer seats parking' });
  readonly #host: Element;
  readonly #displays: ChildDisplays;
  #places = new Map<Element, Place>();

  constructor(host: Element, displays: ChildDisplays) {
    this.#host = host;
    this.#displays = displays;
  }

  /** Gives each of these a place, and no other child. `tiled` are those that a tile shows instead. */
  layOut(children: ParkedChild[], tiled: ReadonlySet<unknown>, firstTiled: number): void {
    const previous = this.#places;
    const places = new Map<Element, Place>();
    for (const { child, rect } of children) {
      const known = previous.get(child);
      const hasSeat = known && !!known.seat.slot === (child.parentNode === this.#host);
      const place = hasSeat ? known : this.#createPlace(child, rect);
      place.rect = rect;
      place.placer?.place(rect);
      places.set(child, place);
    }
    for (const [child, place] of previous) {
      if (places.get(child) === place) continue;
      if (place.isTaken && !tiled.has(child)) this.#displays.unwatch(child);
      place.seat.leave();
      place.seat.slot?.remove();
    }
    this.#places = places;

    const slotsOf = (list: Place[]): Element[] => list.flatMap(({ seat }) => seat.slot ?? []);
    arrange(this.after, slotsOf([...places.values()].slice(firstTiled)));
    arrange(this.before, slotsOf([...places.values()].slice(0, firstTiled)));
    for (const child of places.keys()) if (!tiled.has(child)) this.park(child);
  }

  /** A child's tile has gone. */
  park(child: Element): void {
    const place = this.#places.get(child);
    if (!place) return;
    place.seat.take(true);
    place.seat.place?.(place.rect, true);
    if (!place.isTaken) this.#displays.watchShown(child);
    place.isTaken = true;
  }

  /** A child has been given a tile. */
  unpark(child: Element): void {
    const place = this.#places.get(child);
    if (!place?.isTaken) return;
    place.seat.leave();
    place.isTaken = false;
  }

  #createPlace(child: Element, rect: Rect): Place {
    const seat = seatFor(child, this.#host);
    return { seat, rect, placer: seat.slot && new Placer(seat.slot), isTaken: false };
  }
}
