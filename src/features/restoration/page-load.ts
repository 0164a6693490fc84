import { listen } from '../../platform/dom.js';

/** The browser's last try comes with the `load` event, and its scroll event a frame later. */
const AFTERMATH_MS = 150;

/** While a page loads, the browser keeps putting back its old scroll offset, which in a long list is another place. */
export class PageLoad {
  #isOver = true;

  /** Whether a scroll now is the browser's, and not the reader's. */
  get isRestoringScroll(): boolean {
    return !this.#isOver;
  }

  connect(view: Window, signal: AbortSignal): void {
    const [navigation] = view.performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    const loadedAt = navigation?.loadEventEnd;
    const left = loadedAt ? loadedAt + AFTERMATH_MS - view.performance.now() : Infinity;
    this.#isOver = !navigation || left <= 0;
    if (this.#isOver) return;
    if (loadedAt) setTimeout(() => this.end(), left);
    listen(view, 'load', () => setTimeout(() => this.end(), AFTERMATH_MS), signal);
    listen(view, 'wheel touchstart keydown mousedown', () => this.end(), signal, { capture: true });
  }

  end(): void {
    this.#isOver = true;
  }
}
