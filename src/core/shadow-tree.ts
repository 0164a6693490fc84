import type { CSSResult } from 'lit';
import { create, listen, setAttributes, windowOf, type Attributes } from '../platform/dom.js';
import { PageSheet } from '../tiles/page-sheet.js';
import { isLeftToAncestor } from '../viewport/scroll-chain.js';
import type { ScrollGeometry } from '../viewport/scroll-geometry.js';
import { scrollerStyles, shadowStyles } from './flex-gallery.styles.js';
import type { Settings } from './settings.js';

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

/** The fixed elements of the shadow root, its style sheets, and the classes and properties that those hang on. */
export class ShadowTree {
  readonly host: HTMLElement;
  readonly widthRuler = create('div', { class: 'width' });
  readonly heightRuler = create('div', { class: 'height' });
  readonly gauge = create('div', { class: 'gauge' });
  readonly sentinel = create('div', { class: 'sentinel' });
  readonly groups = create('div');
  /** Holds the tiles. A feature puts a layer of its own before or after it. */
  readonly list = create('div', { class: 'list' });
  readonly canvas = create('div', { class: 'canvas' }, this.sentinel, this.groups, this.list);
  readonly frame = create('div', { class: 'frame' }, this.canvas);
  readonly nodes = [
    create('div', { class: 'gauges' }, this.gauge),
    this.widthRuler,
    this.heightRuler,
    this.frame,
  ];
  readonly #styles = new Set([shadowStyles]);
  #adopted: CSSStyleSheet[] = [];
  /** Set while the gallery is running in a page. */
  #pageSheet?: PageSheet;
  readonly #written = new Map<string, unknown>();

  constructor(host: HTMLElement) {
    this.host = host;
  }

  connect(signal: AbortSignal): void {
    this.#pageSheet = new PageSheet(this.host, signal);
    listen(signal, 'abort', () => (this.#pageSheet = undefined));
    this.#adopt();
  }

  /** Follows the settings and the axes. True if the gallery has begun or ceased to scroll itself. */
  dress(settings: Settings, geometry: ScrollGeometry): boolean {
    const { sideways } = geometry.axes;
    this.#pageSheet?.update();
    this.mark('sideways', sideways);
    this.mark('reversed', !geometry.growsFreely);
    this.mark('captioned', settings.captionHeight > 0);
    this.measure('caption', settings.captionHeight);
    return this.useStyles(scrollerStyles, sideways && !isLeftToAncestor(geometry.chain));
  }

  /** The host's attributes are the app's, so its states too are style sheets that come and go. True if one has. */
  useStyles(styles: CSSResult, isOn: boolean): boolean {
    if (this.#styles.has(styles) === isOn) return false;
    if (isOn) this.#styles.add(styles);
    else this.#styles.delete(styles);
    if (this.#pageSheet) this.#adopt();
    return true;
  }

  describeList(attributes: Attributes): void {
    if (this.#changes('list', Object.values(attributes).join())) setAttributes(this.list, attributes);
  }

  /** Sets a class on the frame. */
  mark(name: string, isOn: boolean): void {
    if (this.#changes(name, isOn)) this.frame.classList.toggle(name, isOn);
  }

  /** Sets the custom property `--_name` on the frame. */
  measure(name: string, value: number, unit = 'px'): void {
    if (this.#changes(name, value)) this.frame.style.setProperty(`--_${name}`, `${value}${unit}`);
  }

  /** The gallery's sheets go before those of a subclass, which should win. */
  #adopt(): void {
    const root = this.host.shadowRoot as ShadowRoot;
    const others = root.adoptedStyleSheets.filter((sheet) => !this.#adopted.includes(sheet));
    this.#adopted = [...this.#styles].map((styles) => sheetFor(this.host, styles));
    root.adoptedStyleSheets = [...this.#adopted, ...others];
  }

  /** Every frame says these again, and asking the DOM costs as much as telling it. */
  #changes(name: string, value: unknown): boolean {
    if (this.#written.get(name) === value) return false;
    this.#written.set(name, value);
    return true;
  }
}
