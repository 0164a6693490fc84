import { shadowStyles } from '../flex-gallery.styles.js';
import type { Settings } from '../settings.js';
import { create, setAttributes, windowOf } from '../platform/dom.js';
import { lightStyles } from '../tiles/outlet.styles.js';
import { isLeftToAncestor } from '../viewport/scroll-chain.js';
import type { Surface } from '../viewport/surface.js';

/** A style sheet belongs to one document, and a gallery may be moved into a frame. */
const sheets = new WeakMap<Document, CSSStyleSheet[]>();

/** The fixed elements of the shadow root, and the classes and properties that the styles hang on. */
export class Shell {
  readonly host: HTMLElement;
  readonly widthRuler = create('div', { class: 'width' });
  readonly heightRuler = create('div', { class: 'height' });
  readonly gauge = create('div', { class: 'gauge' });
  readonly sentinel = create('div', { class: 'sentinel' });
  readonly standIns = create('div', { class: 'stand-ins' });
  readonly list = create('div', { class: 'list' });
  readonly dividers = create('div');
  readonly canvas = create(
    'div',
    { class: 'canvas' },
    this.sentinel,
    this.standIns,
    this.list,
    this.dividers,
  );
  readonly frame = create('div', { class: 'frame' }, this.canvas);
  readonly nodes = [
    create('div', { class: 'gauges' }, this.gauge),
    this.widthRuler,
    this.heightRuler,
    this.frame,
  ];
  readonly #internals: ElementInternals;
  readonly #written = new Map<string, unknown>();

  constructor(host: HTMLElement) {
    this.host = host;
    this.#internals = host.attachInternals();
    this.#internals.role = 'group';
  }

  /** Styles the shadow root, and the tree around it for what `::slotted` cannot reach. */
  adoptStyles(shadowRoot: ShadowRoot): void {
    const { ownerDocument } = this.host;
    const root = this.host.getRootNode() as Document | ShadowRoot;
    const [shadow, light] =
      sheets.get(ownerDocument) ??
      [shadowStyles, lightStyles].map(({ cssText }) => {
        const sheet = new (windowOf(this.host).CSSStyleSheet)();
        sheet.replaceSync(cssText);
        return sheet;
      });
    sheets.set(ownerDocument, [shadow, light]);
    if (!shadowRoot.adoptedStyleSheets.includes(shadow)) shadowRoot.adoptedStyleSheets.unshift(shadow);
    if (!root.adoptedStyleSheets.includes(light)) root.adoptedStyleSheets.unshift(light);
  }

  /** Follows the settings and the axes. True if the gallery has begun or ceased to scroll itself. */
  dress(settings: Settings, surface: Surface): boolean {
    const { sideways } = surface.axes;
    const { states } = this.#internals;
    const scrolled = states.has('scrolls');
    const scrolls = sideways && !isLeftToAncestor(surface.chain);
    for (const [state, isOn] of Object.entries({ scrolls, zoomable: settings.zoomable })) {
      states[isOn ? 'add' : 'delete'](state);
    }
    this.mark('sideways', sideways);
    this.mark('reversed', !surface.growsFreely);
    this.mark('captioned', settings.captionHeight > 0);
    this.mark('fed', !!settings.loadMore);
    this.measure('caption', settings.captionHeight);
    this.measure('header', settings.sectionHeaderHeight);
    // A sticky box keeps clear of its scroller's padding, but the view begins at the scroller's edge.
    this.measure('stuck', (sideways ? 0 : surface.stickyOffset) - surface.scrollerPadding);
    return scrolls !== scrolled;
  }

  /** A list without items may not have the role. With selection it is a tree grid, whose rows can tell their position. */
  describe(hasTiles: boolean, hasItems: boolean, selectable: boolean): void {
    if (!this.#changes('description', `${hasTiles} ${hasItems} ${selectable}`)) return;
    setAttributes(this.list, {
      // Far from the view there is no tile to be the tab stop.
      tabindex: hasItems && !hasTiles ? 0 : undefined,
      role: hasTiles ? (selectable ? 'treegrid' : 'list') : undefined,
      'aria-multiselectable': (hasTiles && selectable) || undefined,
    });
  }

  mark(name: string, isOn: boolean): void {
    if (this.#changes(name, isOn)) this.frame.classList.toggle(name, isOn);
  }

  measure(name: string, pixels: number): void {
    if (this.#changes(name, pixels)) this.frame.style.setProperty(`--_${name}`, `${pixels}px`);
  }

  /** Every frame says these again, and asking the DOM costs as much as telling it. */
  #changes(name: string, value: unknown): boolean {
    return this.#written.get(name) !== value && !!this.#written.set(name, value);
  }
}
