import { CAPTURES, listen, windowOf } from '../platform/dom.js';
import { pageStyles } from './page.styles.js';

type Root = Document | ShadowRoot;

interface Adopted {
  sheet: CSSStyleSheet;
  layer?: string;
  users: number;
}

/** What a style sheet was found to hold, while it had this many rules. */
const scans = new WeakMap<CSSStyleSheet, { ruleCount: number; layer?: string }>();
/** By root, and by tag name, since a subclass may have its own. */
const adopted = new WeakMap<Root, Map<string, Adopted>>();

function layerOf(rule: CSSRule): string | undefined {
  if ('nameList' in rule) return (rule as CSSLayerStatementRule).nameList[0];
  if ('styleSheet' in rule) {
    const { layerName, styleSheet } = rule as CSSImportRule;
    return layerName || (styleSheet ? firstLayerIn(styleSheet) : undefined);
  }
  return rule.constructor.name === 'CSSLayerBlockRule' ? (rule as CSSLayerBlockRule).name : undefined;
}

/** A sheet from another origin cannot be read. */
function rulesOf(sheet: CSSStyleSheet): CSSRuleList | undefined {
  try {
    return sheet.cssRules;
  } catch {
    return undefined;
  }
}

function firstLayerIn(sheet: CSSStyleSheet): string | undefined {
  const rules = rulesOf(sheet) ?? [];
  const known = scans.get(sheet);
  if (known?.ruleCount === rules.length) return known.layer;
  let layer: string | undefined;
  for (let n = 0; n < rules.length && !layer; n++) layer = layerOf(rules[n]);
  scans.set(sheet, { ruleCount: rules.length, layer });
  return layer;
}

/**
 * A layer that comes before all of the page's. An adopted sheet comes last, and so would a layer of its own; but
 * a layer inside the page's first one ranks below that one's rules. Where the page's sheets cannot be read, the
 * usual name of a first layer is the best guess.
 */
function lowestLayer(pageSheets: CSSStyleSheet[]): string {
  const first = pageSheets.map(firstLayerIn).find(Boolean);
  const parent = first ?? (pageSheets.every(rulesOf) ? undefined : 'base');
  return parent ? `${parent}.flex-gallery` : 'flex-gallery';
}

/** The rules for a gallery's pictures, in the document or shadow root that it is in, for as long as it is there. */
export class PageSheet {
  readonly #root: Root;
  readonly #tagName: string;
  readonly #byTag: Map<string, Adopted>;
  readonly #own: Adopted;

  constructor(host: Element, signal: AbortSignal) {
    this.#root = host.getRootNode() as Root;
    this.#tagName = host.localName;
    this.#byTag = adopted.get(this.#root) ?? new Map<string, Adopted>();
    this.#own = this.#byTag.get(this.#tagName) ?? { sheet: new (windowOf(host).CSSStyleSheet)(), users: 0 };
    adopted.set(this.#root, this.#byTag);
    this.#byTag.set(this.#tagName, this.#own);
    this.#own.users++;
    listen(signal, 'abort', () => this.#leave());
    // Both kinds of style sheet tell of new rules with this event.
    const onLoad = ({ target }: Event): void => {
      if (/^(link|style)$/.test((target as Element).localName)) this.update();
    };
    listen(this.#root, 'load', onLoad, signal, CAPTURES);
    this.update();
  }

  /** Follows the page's layers, and comes back if the app has replaced the root's adopted sheets. */
  update(): void {
    const root = this.#root;
    const own = this.#own;
    if (!root.adoptedStyleSheets.includes(own.sheet)) {
      root.adoptedStyleSheets = [own.sheet, ...root.adoptedStyleSheets];
    }
    const ownSheets = [...this.#byTag.values()].map(({ sheet }) => sheet);
    const allSheets = [...(root.styleSheets ?? []), ...root.adoptedStyleSheets];
    const layer = lowestLayer(allSheets.filter((sheet) => !ownSheets.includes(sheet)));
    if (layer === own.layer) return;
    own.sheet.replaceSync(pageStyles(this.#tagName, layer).cssText);
    own.layer = layer;
  }

  #leave(): void {
    this.#own.users--;
    if (this.#own.users) return;
    this.#byTag.delete(this.#tagName);
    this.#root.adoptedStyleSheets = this.#root.adoptedStyleSheets.filter(
      (sheet) => sheet !== this.#own.sheet,
    );
  }
}
