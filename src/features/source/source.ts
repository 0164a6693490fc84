import type { SuppliedList } from '../../content/content.js';
import type { Sight } from '../../content/entry.js';
import type { Feature, FeatureHost, UpdateState } from '../../core/feature.js';
import type { NoticePlaces } from '../../core/notices.js';
import type { Range } from '../../layout/types.js';
import { listen } from '../../platform/dom.js';
import type { GallerySource } from '../../types.js';
import { rangeOf } from '../../viewport/viewport.js';
import { PagedSource, readSource } from './paged-source.js';

type Host = Pick<
  FeatureHost,
  'settings' | 'content' | 'viewport' | 'report' | 'requestUpdate' | 'viewsAhead'
>;

/** Shows the app's `source`, and keeps the pages around the view loaded. */
export class Source implements Feature {
  readonly #host: Host;
  #given?: GallerySource;
  #pages?: PagedSource;

  constructor(host: Host) {
    this.#host = host;
  }

  get notices(): NoticePlaces {
    return this.#pages?.hasFailed ? { error: 'view' } : {};
  }

  connect(signal: AbortSignal): void {
    listen(signal, 'abort', () => this.#pages?.abort());
  }

  supplyList(sight: Sight, hasNewListKey: boolean): SuppliedList | undefined {
    const { settings, report } = this.#host;
    const given = settings.source;
    const isNew = given !== this.#given;
    this.#given = given;
    const source = given && readSource(given, (error) => isNew && report('input', error));
    if (source && !hasNewListKey && this.#pages?.adopt(source)) {
      return { list: this.#pages, edit: this.#pages.takeReload(sight) };
    }
    this.#pages?.abort();
    this.#pages = source && new PagedSource(source, { report, onPage: (arrived) => this.#onPage(arrived) });
    return this.#pages && { list: this.#pages };
  }

  fetch({ isFlying }: UpdateState): void {
    const { viewport, viewsAhead } = this.#host;
    const { start, end } = viewport.visible;
    this.#pages?.keepNear(rangeOf(viewport.shown), viewsAhead() * (end - start), isFlying);
  }

  onJump(isByApp: boolean): void {
    if (isByApp) this.#pages?.hurryReload(Number(this.#host.settings.source?.count));
  }

  retry(): void {
    this.#pages?.retry();
  }

  refresh(): void {
    this.#pages?.refresh();
  }

  #onPage(arrived?: Range): void {
    if (arrived) this.#host.content.resized.push(arrived);
    this.#host.requestUpdate();
  }
}
