import { CAPTURES, listen, windowOf } from '../platform/dom.js';
import { ChildDisplays, styledRatios } from './child-displays.js';
import { conditionalSourcesOf, describeChild, redescribeChild } from './child-fields.js';
import { mendContainers } from './containers.js';
import type { Report } from './entry.js';
import { canHaveBox, countMediaIn, isOwn, picturesIn } from './markup.js';

/** What the gallery does with its children: nothing, an item for each, or also one for each picture in a group. */
export type ChildUse = 'none' | 'whole' | 'opened';

export interface ChildListHost {
  element: Element;
  report: Report;
  requestUpdate(): void;
  /** The app has changed what is in these of the gallery's own containers. */
  onContentChange(containers: ReadonlySet<Element>): void;
}

/** What one child comes to. */
interface Share {
  /** The child itself, or the pictures in it. */
  shown: Element[];
  hidden: Element[];
  isGroup: boolean;
}

const GROUPS = 'p,ul,ol';

const isSameList = (a: Element[], b: Element[]): boolean =>
  a.length === b.length && a.every((element, n) => element === b[n]);

/** Follows the host's children, and says which of them are items. */
export class ChildList {
  /** A change gives a new array. */
  items: Element[] = [];
  /** The children whose pictures are items, in place of themselves. */
  groups: Element[] = [];
  /** The children with a `slot` attribute. */
  slotted: Element[] = [];
  readonly displays = new ChildDisplays(() => this.#doubtAll());
  readonly #host: ChildListHost;
  readonly #observer: MutationObserver;
  #shares = new WeakMap<Element, Share>();
  #use: ChildUse = 'none';
  #isStale = true;
  #redescribed: Element[] = [];
  #signal?: AbortSignal;
  /** The media queries that choose between the sources of some picture. */
  readonly #queries = new Map<string, MediaQueryList>();
  #warnedOf?: Element;

  constructor(host: ChildListHost) {
    this.#host = host;
    this.#observer = new MutationObserver((records) => this.#note(records));
  }

  connect(signal: AbortSignal): void {
    const { element } = this.#host;
    this.#signal = signal;
    this.#observer.observe(element, {
      childList: true,
      attributes: true,
      characterData: true,
      subtree: true,
    });
    listen(
      element,
      'load',
      ({ target }) => this.#redescribe([this.itemOf(target as Node)]),
      signal,
      CAPTURES,
    );
    listen(signal, 'abort', () => this.#observer.disconnect());
    this.#queries.clear();
    this.#redescribe(this.items);
    this.#doubtAll();
  }

  /** Brings the lists up to date, and gives the items whose markup has changed. */
  update(use: ChildUse): Element[] {
    this.#note(this.#observer.takeRecords());
    if (use !== this.#use) {
      this.#use = use;
      this.#shares = new WeakMap();
      this.#isStale = true;
    }
    if (this.#isStale) this.#sort();
    return this.#redescribed.splice(0);
  }

  /** The child, or the member of a group, that a node is in. */
  itemOf(node: Node): Element | undefined {
    const child = this.#childOf(node);
    const share = child && this.#shares.get(child);
    return share?.isGroup ? [...share.shown, ...share.hidden].find((member) => member.contains(node)) : child;
  }

  #childOf(node: Node): Element | undefined {
    let child: Node | null = node;
    while (child && child.parentNode !== this.#host.element) child = child.parentNode;
    return child?.nodeType === node.ELEMENT_NODE ? (child as Element) : undefined;
  }

  #sort(): void {
    const children = [...this.#host.element.children];
    mendContainers(this.#host.element, children);
    const candidates = children.filter((child) => this.#use !== 'none' && !child.hasAttribute('slot'));
    this.#judge(candidates.filter((child) => !this.#shares.has(child)));
    const shareOf = (child: Element): Share => this.#shares.get(child) as Share;
    const hidden = candidates.flatMap((child) => shareOf(child).hidden);
    const hiddenChildren = hidden.filter((element) => element.parentNode === this.#host.element);
    this.displays.watchHidden(hidden, hiddenChildren);
    const items = candidates.flatMap((child) => shareOf(child).shown);
    if (!isSameList(items, this.items)) this.items = items;
    const unused = this.#use === 'none' ? children.filter((child) => !child.hasAttribute('slot')) : [];
    for (const child of unused) this.displays.unwatch(child);
    this.groups = candidates.filter((child) => shareOf(child).isGroup);
    this.slotted = children.filter((child) => child.slot && !isOwn(child) && canHaveBox(child));
    this.#isStale = false;
    this.#warnOfLoneWrapper();
  }

  #judge(children: Element[]): void {
    if (!children.length) return;
    this.displays.whileSlotted(children, (child) => {
      const before = this.#shares.get(child);
      const ratioBefore = styledRatios.get(child);
      const share = this.#shareOf(child);
      this.#shares.set(child, share);
      if (styledRatios.get(child) !== ratioBefore) this.#redescribe([child]);
      this.#isStale ||= !before || !isSameList(before.shown, share.shown);
      this.#followQueriesOf(child);
      // Which of several pictures shows can only be asked now.
      if (!share.isGroup && child.querySelectorAll('img').length > 1) describeChild(child);
    });
  }

  #shareOf(child: Element): Share {
    const { displays } = this;
    if (!canHaveBox(child)) return { shown: [], hidden: [], isGroup: false };
    displays.read(child);
    if (displays.isHidden(child)) return { shown: [], hidden: [child], isGroup: false };
    const isEmptyShell = displays.hasDissolved(child) && !child.hasChildNodes() && !child.shadowRoot;
    if (isEmptyShell) return { shown: [], hidden: [], isGroup: false };

    const canOpen = this.#use === 'opened' && (child.matches(GROUPS) || displays.hasDissolved(child));
    const members = canOpen ? picturesIn(child)?.filter(canHaveBox) : undefined;
    if (!members) return { shown: [child], hidden: [], isGroup: false };
    for (const member of members) displays.read(member);
    return {
      shown: members.filter((member) => !displays.isHidden(member)),
      hidden: members.filter((member) => displays.isHidden(member)),
      isGroup: true,
    };
  }

  #followQueriesOf(child: Element): void {
    for (const { media } of conditionalSourcesOf(child)) {
      const query = this.#queries.has(media) ? undefined : windowOf(child).matchMedia?.(media);
      if (!query) continue;
      this.#queries.set(media, query);
      listen(query, 'change', () => this.#redescribe(this.items), this.#signal);
    }
  }

  #warnOfLoneWrapper(): void {
    const [lone, second] = this.items;
    if (!lone || second || this.#use !== 'opened' || lone === this.#warnedOf) return;
    const count = countMediaIn(lone);
    if (count < 2) return;
    this.#warnedOf = lone;
    const advice = 'put the pictures directly into the gallery, or alone in a <p> or a list';
    const problem = `the only child, a <${lone.localName}>, holds ${count} pictures and becomes one tile`;
    this.#host.report('input', new RangeError(`${problem}; ${advice}`));
  }

  /** Any child may have been hidden or shown. */
  #doubtAll(): void {
    this.#shares = new WeakMap();
    this.#isStale = true;
    this.#host.requestUpdate();
  }

  #redescribe(items: Iterable<Element | undefined>): void {
    for (const item of items) {
      if (!item || !redescribeChild(item)) continue;
      this.#redescribed.push(item);
      this.#host.requestUpdate();
    }
  }

  #note(records: MutationRecord[]): void {
    const { element: host } = this.#host;
    const touched = new Set<Element>();
    const containers = new Set<Element>();
    const changedItems = new Set<Element | undefined>();
    for (const { target, type, addedNodes, removedNodes, attributeName } of records) {
      const child = this.#childOf(target);
      if (child && isOwn(child)) {
        if (type !== 'attributes') containers.add(child);
      } else if (child) {
        touched.add(child);
        changedItems.add(this.itemOf(target));
        this.#isStale ||= child === target && (attributeName === 'slot' || attributeName === 'hidden');
      } else if (type === 'childList') {
        const nodes = [...addedNodes, ...removedNodes];
        mendContainers(host, nodes);
        const moved = nodes.filter((node) => !isOwn(node));
        // A child may have been changed while it was elsewhere.
        for (const node of moved) this.#shares.delete(node as Element);
        for (const node of moved) changedItems.add(this.#childOf(node));
        this.#isStale ||= moved.length > 0;
      } else if (target === host && attributeName !== 'style') {
        this.#doubtAll();
      }
    }
    if (containers.size) this.#host.onContentChange(containers);
    this.#judge([...touched].filter((child) => this.#shares.has(child)));
    this.#redescribe(changedItems);
    if (this.#isStale) this.#host.requestUpdate();
  }
}
