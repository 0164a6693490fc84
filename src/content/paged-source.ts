import { mapRange } from '../layout/numbers.js';
import { read, unusable, whole, type Complain } from '../layout/rules.js';
import type { Range } from '../layout/types.js';
import type { GallerySource, Key } from '../types.js';
import { comparePages, type Edit } from './edit.js';
import { nameOf, type Collection, type Entry, type Report } from './entry.js';

type Source = GallerySource & { pageSize: number };
type Pages = Map<number, readonly Entry[]>;

/** Pages are asked for this many items before their tiles are. */
const READ_AHEAD = 40;
/** Pages within this many items of the view are kept. */
const KEPT_ITEMS = 1000;
const PARALLEL_LOADS = 4;

/** The source as it is now: the app may change its object later. */
export const readSource = (source: GallerySource, complain: Complain): Source => ({
  key: source.key,
  count: read('source.count', source.count ?? NaN, whole(0, 0), complain) ?? 0,
  pageSize: read('source.pageSize', source.pageSize, whole(0, 1, 100_000), complain) ?? 200,
  load: (...range) => source.load(...range),
});

export interface PageHost {
  report: Report;
  /** A load has ended, bringing these items if it worked. */
  onPage(arrived?: Range): void;
}

/** The pages of a `source` that are near the view. */
export class PagedSource implements Collection {
  #source: Source;
  readonly #host: PageHost;
  #pages: Pages = new Map();
  /** During a reload, new pages wait here and replace the old ones together, so the view never mixes the two. */
  #reloaded?: Pages;
  readonly #requests = new Map<number, AbortController>();
  readonly #failed = new Set<number>();
  #wanted: number[] = [];
  /** Which index took each key, for telling repeats apart: the library cannot be searched for them. */
  readonly #claims = new Map<Key, number>();

  constructor(source: Source, host: PageHost) {
    this.#source = source;
    this.#host = host;
  }

  get count(): number {
    return this.#source.count;
  }

  get hasFailed(): boolean {
    return this.#wanted.some((page) => this.#failed.has(page));
  }

  get isLoading(): boolean {
    return this.#requests.size > 0;
  }

  /** The loaded pages, in order. */
  get loaded(): Range[] {
    const pages = [...this.#pages.keys()].sort((a, b) => a - b);
    return pages.map((page) => this.#rangeOf(page));
  }

  at(index: number): Entry {
    return this.#entryIn(this.#pages, index) ?? (this.#reloaded && this.#entryIn(this.#reloaded, index));
  }

  keyAt(index: number, entry = this.at(index)): Key {
    const key = nameOf(entry) ?? index;
    return (this.#claims.get(key) ?? index) === index ? key : `\0${index}`;
  }

  /** Takes a new description of the same library. False if it is another one. */
  adopt(source: Source): boolean {
    const old = this.#source;
    if (!Object.is(source.key, old.key)) return false;
    this.#source = source;
    if (source.pageSize !== old.pageSize) this.#pages.clear();
    if (source.count !== old.count || source.pageSize !== old.pageSize) this.refresh();
    return true;
  }

  refresh(): void {
    this.abort();
    this.retry();
    this.#wanted = [];
    this.#reloaded = new Map();
  }

  retry(): void {
    this.#failed.clear();
  }

  abort(): void {
    for (const request of this.#requests.values()) request.abort();
    this.#requests.clear();
  }

  /** Puts reloaded pages in place, once all that the view needs are there. */
  takeReload(watched: () => number[]): Edit | undefined {
    const pages = this.#reloaded;
    if (!pages || !this.#wanted.length || this.#wanted.some((page) => !pages.has(page))) return undefined;
    const old = this.#pages;
    this.#pages = pages;
    this.#reloaded = undefined;
    this.#claims.clear();
    const before = { count: this.count, at: (index: number) => this.#entryIn(old, index) };
    const { loaded } = this;
    return comparePages(before, this, watched(), {
      start: loaded[0].start,
      end: loaded[loaded.length - 1].end,
    });
  }

  /** Loads what `range` needs, and lets go of what is far from it. */
  keepNear(range: Range, isFlying: boolean): void {
    // After a reload the anchor may have moved a little, so look further for it.
    const reach = this.#reloaded ? Math.max(this.#source.pageSize, READ_AHEAD) : READ_AHEAD;
    const wanted = (this.#wanted = range.end > range.start ? this.#pagesOf(range, reach) : []);
    const kept = this.#pagesOf(range, KEPT_ITEMS + reach);
    for (const [page, request] of this.#requests) {
      if (wanted.includes(page)) continue;
      request.abort();
      this.#requests.delete(page);
    }
    for (const held of wanted.length ? [this.#pages, this.#reloaded, this.#failed] : []) {
      for (const page of held?.keys() ?? []) {
        if (page < kept[0] || page > kept[kept.length - 1]) held?.delete(page);
      }
    }
    if (isFlying) return;
    const pages = this.#reloaded ?? this.#pages;
    for (const page of new Set([...(wanted.length ? this.#pagesOf(range, 0) : []), ...wanted])) {
      const isWhole = pages.get(page)?.length === this.#rangeOf(page).end - this.#rangeOf(page).start;
      if (!isWhole && !this.#requests.has(page) && !this.#failed.has(page)) void this.#request(page, pages);
    }
  }

  /** The keys of a range, at once if it is loaded. Pages that are loaded for this are not kept. */
  keysIn(range: Range, signal: AbortSignal): Key[] | Promise<Key[]> {
    const pages = new Map(this.#pages);
    const keys = (): Key[] =>
      mapRange(range.start, range.end, (index) => {
        const key = this.keyAt(index, this.#entryIn(pages, index));
        this.#claims.set(key, index);
        return key;
      });
    const missing = this.#pagesOf(range, 0).filter((page) => !pages.has(page) || this.#failed.has(page));
    if (!missing.length) return keys();
    const work = async (): Promise<void> => {
      for (let page; !signal.aborted && (page = missing.shift()) !== undefined;) {
        const [entries, error] = await this.#load(page, signal);
        if (error) throw error;
        pages.set(page, entries);
      }
    };
    return Promise.all(mapRange(0, PARALLEL_LOADS, work)).then(keys);
  }

  forgetClaims(): void {
    this.#claims.clear();
  }

  #entryIn(pages: Pages, index: number): Entry {
    const { pageSize } = this.#source;
    return pages.get(Math.floor(index / pageSize))?.[index % pageSize];
  }

  #rangeOf(page: number): Range {
    const { pageSize, count } = this.#source;
    return { start: Math.min(page * pageSize, count), end: Math.min((page + 1) * pageSize, count) };
  }

  #pagesOf({ start, end }: Range, reach: number): number[] {
    const { pageSize, count } = this.#source;
    const first = Math.floor(Math.max(start - reach, 0) / pageSize);
    return mapRange(first, Math.ceil(Math.min(end + reach, count) / pageSize), Number);
  }

  /** A page of the wrong length comes with an error, and is still worth showing. */
  async #load(page: number, signal: AbortSignal): Promise<[Entry[], RangeError?]> {
    const { start, end } = this.#rangeOf(page);
    const answer: unknown = await this.#source.load(start, end, signal);
    const error = (): RangeError =>
      unusable(`source.load(${start}, ${end})`, answer, `an array of ${end - start}`);
    if (!Array.isArray(answer)) throw error();
    const entries = Array.from(answer.slice(0, end - start), (entry: Entry) => entry ?? null);
    return answer.length === end - start ? [entries] : [entries, error()];
  }

  async #request(page: number, pages: Pages): Promise<void> {
    const request = new AbortController();
    const range = this.#rangeOf(page);
    this.#requests.set(page, request);
    const [entries, error] = await this.#load(page, request.signal).catch(
      (reason: unknown) => [undefined, reason] as const,
    );
    if (request.signal.aborted) return;
    this.#requests.delete(page);
    if (entries) pages.set(page, entries);
    if (!entries || entries.length < range.end - range.start) this.#failed.add(page);
    if (!entries || error) this.#host.report('load', error, range.start, 'source.load');
    this.#host.onPage(entries && (pages === this.#pages || !this.#pages.has(page)) ? range : undefined);
  }
}
