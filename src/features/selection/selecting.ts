import type { Edit } from '../../content/edit.js';
import type { FeatureApis } from '../../core/feature-apis.js';
import type { Feature, FeatureHost } from '../../core/feature.js';
import type { GalleryItem } from '../../layout/types.js';
import { listen, type Attributes } from '../../platform/dom.js';
import { Toggle } from '../../platform/toggle.js';
import type { HeaderParts, Look } from '../../tiles/look.js';
import type { Tile } from '../../tiles/tile.js';
import type { GallerySelection } from '../../types.js';
import { CheckMarks } from './check-marks.js';
import { DragSelect } from './drag-select.js';
import { readSelection, Selection } from './selection.js';

type Host = Pick<
  FeatureHost,
  | 'element'
  | 'settings'
  | 'content'
  | 'geometry'
  | 'viewport'
  | 'painter'
  | 'tree'
  | 'report'
  | 'emit'
  | 'requestUpdate'
>;
type SelectionApi = FeatureApis['selection'];

/** On a keyboard without Latin letters, shortcuts go by the place of the key. */
const isLetterA = ({ key, code }: KeyboardEvent): boolean =>
  /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA';

/** Joins the selection to a gallery: clicks, keys and touches change it, and tiles and headers show it. */
export class Selecting implements Feature, SelectionApi {
  readonly #host: Host;
  readonly #selection: Selection;
  readonly #marks: CheckMarks;
  /** Its listeners can make the browser wait, so they are there only while the reader may select. */
  #dragging?: Toggle;

  constructor(host: Host) {
    const { content, report, emit, requestUpdate } = host;
    const onSelect = (): void => {
      requestUpdate();
      emit('selection-change', { selection: this.value });
    };
    this.#host = host;
    this.#selection = new Selection({ content, report, onSelect });
    this.#marks = new CheckMarks(host, this.#selection);
  }

  get value(): GallerySelection {
    return this.#selection.value;
  }

  get items(): GalleryItem[] {
    return this.#selection.items;
  }

  assign(value: unknown): void {
    this.#selection.value = readSelection(value, (error) => this.#host.report('input', error)) ?? this.value;
  }

  connect(signal: AbortSignal): void {
    const { element, settings } = this.#host;
    const dragSelect = new DragSelect(this.#host, this.#selection);
    this.#dragging = new Toggle(signal, (whileOn) => dragSelect.connect(element, whileOn));
    // Shift and a press would otherwise select the page's text as well.
    const onPress = ({ shiftKey }: MouseEvent): unknown =>
      shiftKey && settings.selectable && getSelection()?.removeAllRanges();
    listen(element, 'mousedown', onPress, signal);
    listen(signal, 'abort', () => this.#selection.abort());
  }

  prepare(): number[] {
    const { pivot } = this.#selection;
    this.#selection.prepare();
    return pivot === undefined ? [] : [pivot];
  }

  takeChanges(edit?: Edit): void {
    const { settings, tree } = this.#host;
    this.#selection.follow(edit);
    this.#dragging?.set(settings.selectable);
    tree.mark('selectable', settings.selectable);
  }

  describeList(attributes: Attributes): void {
    this.#marks.describeList(attributes);
  }

  decorate(tile: Tile, look: Look): void {
    this.#marks.decorate(tile, look);
  }

  decorateHeader(header: HeaderParts): void {
    this.#marks.decorateHeader(header);
  }

  takeClick(event: MouseEvent, tile?: Tile): boolean {
    const selection = this.#selection;
    const target = event.composedPath()[0] as Element;
    const section = this.#marks.sectionOf(target);
    if (section) selection.toggle(section);
    if (!tile || !this.#host.settings.selectable) return !!section;
    const hasModifier = event.shiftKey || event.ctrlKey || event.metaKey;
    if (!hasModifier && !target.matches('[part=checkbox]') && selection.isEmpty) return false;
    this.#choose(tile.index, event.shiftKey);
    return true;
  }

  onKey(event: KeyboardEvent, { index }: Tile): boolean {
    const selection = this.#selection;
    const isCommand = event.ctrlKey || event.metaKey;
    if (!this.#host.settings.selectable) return false;
    if (event.key === ' ') this.#choose(index, event.shiftKey);
    else if (isCommand && isLetterA(event)) selection.setAll(true);
    else if (!isCommand && event.key === 'Escape' && !selection.isEmpty) selection.setAll(false);
    else return false;
    return true;
  }

  onKeyMove({ shiftKey }: KeyboardEvent, from: number, to: number): void {
    if (shiftKey && this.#host.settings.selectable) this.#selection.extendTo(to, from);
  }

  #choose(index: number, extendsRange: boolean): void {
    if (extendsRange) this.#selection.extendTo(index);
    else this.#selection.toggle({ start: index, end: index + 1 });
  }
}
