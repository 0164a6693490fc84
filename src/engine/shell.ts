import type { CSSResult } from 'lit';
import { scrollerStyles, shadowStyles, zoomableStyles } from '../flex-gallery.styles.js';
import { create, setAttributes, windowOf } from '../platform/dom.js';
import type { Settings } from '../settings.js';
import { PageSheet } from '../tiles/page-sheet.js';
import { isLeftToAncestor } from '../viewport/scroll-chain.js';
import type { Surface } from '../viewport/surface.js';

/** A style sheet belongs to one document, and a gallery may be moved into a frame. */
const sheets = new WeakMap<Document, Map<CSSResult, CSSStyleSheet>>();

function sheetFor(host: Element, styles: CSSResult): CSSStyleSheet {
  const known = sheets.get(host.ownerDocument) ?? new Map<CSSResult, CSSStyleSheet>();
  sheets.set(host.ownerDocument, known);
  let sheet = known.get(styles);
  if (!sheet) {
    sheet = new (windowOf(host).CSSStyleSheet)();
    sheet.replaceSync(styles.cssText);
    known.set(styles, sheet);
  }
  return sheet;
}

/** The name that the app has given the gallery. A reference by id does not reach out of the shadow root. */
function nameOf(host: Element): string | undefined {
  const root = host.getRootNode() as Document;
  const ids = host.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const texts = ids.map((id) => root.getElementById(id)?.textContent ?? '');
  return texts.join(' ').trim() || host.getAttribute('aria-label') || undefined;
}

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
  #pageSheet?: PageSheet;
  readonly #written = new Map<string, unknown>();

  constructor(host: HTMLElement) {
    this.host = host;
  }

  adoptStyles(signal: AbortSignal): void {
    this.#useStyles(shadowStyles, true);
    this.#pageSheet = new PageSheet(this.host, signal);
  }

  /** Follows the settings and the axes. True if the gallery has begun or ceased to scroll itself. */
  dress(settings: Settings, surface: Surface): boolean {
    const { sideways } = surface.axes;
    this.#pageSheet?.update();
    this.#useStyles(zoomableStyles, settings.zoomable);
    this.mark('sideways', sideways);
    this.mark('reversed', !surface.growsFreely);
    this.mark('captioned', settings.captionHeight > 0);
    this.mark('fed', !!settings.loadMore);
    this.mark('selectable', settings.selectable);
    this.measure('caption', settings.captionHeight);
    this.measure('header', settings.sectionHeaderHeight);
    // A sticky box keeps clear of its scroller's padding, but the view begins at the scroller's edge.
    this.measure('stuck', (sideways ? 0 : surface.stickyOffset) - surface.scrollerPadding);
    return this.#useStyles(scrollerStyles, sideways && !isLeftToAncestor(surface.chain));
  }

  /** A list without items may not have the role. With selection it is a tree grid, whose rows can tell their position. */
  describe(hasTiles: boolean, rowCount: number, selectable: boolean): void {
    const isGrid = hasTiles && selectable;
    const name = isGrid ? nameOf(this.host) : undefined;
    if (!this.#changes('description', `${hasTiles} ${rowCount} ${selectable} ${name}`)) return;
    setAttributes(this.list, {
      // Far from the view there is no tile to be the tab stop. And NVDA hands the arrow keys only to a list that can take focus.
      tabindex: rowCount && !hasTiles ? 0 : -1,
      role: hasTiles ? (selectable ? 'treegrid' : 'list') : undefined,
      'aria-label': name,
      'aria-rowcount': isGrid ? rowCount : undefined,
      'aria-multiselectable': isGrid || undefined,
    });
  }

  mark(name: string, isOn: boolean): void {
    if (this.#changes(name, isOn)) this.frame.classList.toggle(name, isOn);
  }

  measure(name: string, pixels: number): void {
    if (this.#changes(name, pixels)) this.frame.style.setProperty(`--_${name}`, `${pixels}px`);
  }

  /** The host's attributes are the app's, so its states are style sheets that come and go. True if one has. */
  #useStyles(styles: CSSResult, isOn: boolean): boolean {
    const root = this.host.shadowRoot as ShadowRoot;
    const sheet = sheetFor(this.host, styles);
    if (root.adoptedStyleSheets.includes(sheet) === isOn) return false;
    const others = root.adoptedStyleSheets.filter((other) => other !== sheet);
    // Before those of a subclass, which should win.
    root.adoptedStyleSheets = isOn ? [sheet, ...others] : others;
    return true;
  }

  /** Every frame says these again, and asking the DOM costs as much as telling it. */
  #changes(name: string, value: unknown): boolean {
    if (this.#written.get(name) === value) return false;
    this.#written.set(name, value);
    return true;
  }
}
