// The containers that a gallery keeps among its children, for what the app draws. Whatever owns those children
// does not know of them: a morph or a swap sweeps them away, and a snapshot for Back brings dead copies.
import { create } from '../platform/dom.js';
import { isOwn, OWN_SLOT } from './markup.js';

/** The containers that are in use, by gallery. */
const inUse = new WeakMap<Element, Set<Element>>();
let madeCount = 0;

export function openContainer(host: Element): HTMLDivElement {
  madeCount++;
  // A morph would turn a <div> without an id into any other that the server sends.
  const container = create('div', { slot: OWN_SLOT, id: `${OWN_SLOT}-${madeCount}` });
  // Turbo asks first. Staying is better than being put back, which would cost the content its focus.
  container.addEventListener('turbo:before-morph-element', (event) => event.preventDefault());
  const containers = inUse.get(host) ?? new Set();
  containers.add(container);
  inUse.set(host, containers);
  host.append(container);
  return container;
}

export function closeContainer(host: Element, container: Element): void {
  inUse.get(host)?.delete(container);
  container.remove();
}

/** Of these nodes, puts back each container that is in use, and removes each copy of one. */
export function mendContainers(host: Element, nodes: Node[]): void {
  for (const container of nodes.filter(isOwn) as Element[]) {
    const isInUse = inUse.get(host)?.has(container);
    const isInPlace = container.parentNode === host;
    if (isInUse && !isInPlace) host.append(container);
    if (!isInUse && isInPlace) container.remove();
  }
}
