import { read, whole } from '../layout/rules.js';
import type { Size } from '../layout/types.js';
import { BoundedMap } from '../platform/bounded-map.js';
import { listen } from '../platform/dom.js';
import { watchSize } from './natural-size.js';

export interface DimensionResolverOptions {
  /** How many images load at once. Default 6. */
  concurrency?: number;
  /** How long one image may take to tell its size, in milliseconds. Default 15000. */
  timeout?: number;
  /** How many sizes are remembered. Default 10000. */
  cacheSize?: number;
}

export interface ResolveOptions {
  signal?: AbortSignal;
  crossOrigin?: string;
  referrerPolicy?: string;
}

/** What a browser draws an image at that has no size of its own, such as some SVGs. */
const SIZELESS: Size = { width: 300, height: 150 };

/** One image, shared by all who are waiting for it. */
interface Job {
  size: Promise<Size>;
  waiting: number;
  cancel: AbortController;
}

/** Finds the sizes of images by letting the browser load them, and remembers them. */
export class DimensionResolver {
  readonly #timeout: number;
  readonly #cache: Map<string, Size>;
  readonly #jobs = new Map<string, Job>();
  readonly #queue = new Set<() => void>();
  #freeSlots: number;

  constructor(options: DimensionResolverOptions = {}) {
    const option = (name: keyof DimensionResolverOptions, fallback: number, min: number): number =>
      read(name, options[name] === Infinity ? 1e9 : options[name], whole(0, min), (error) => {
        throw error;
      }) ?? fallback;
    this.#freeSlots = option('concurrency', 6, 1);
    this.#timeout = option('timeout', 15000, 1);
    this.#cache = new BoundedMap(option('cacheSize', 10000, 0));
  }

  /** The remembered size of an image. */
  get(src: string): Size | undefined {
    return this.#cache.get(src.trim());
  }

  /** Remembers a size, so that the image need not be loaded for it. */
  set(src: string, size: Size): void {
    this.#cache.set(src.trim(), size);
  }

  /** Forgets one size, and tells whether it was there. */
  delete(src: string): boolean {
    return this.#cache.delete(src.trim());
  }

  /** Forgets every size. */
  clear(): void {
    this.#cache.clear();
  }

  /** The size of one image. Rejects if it is broken or too slow, or when the signal aborts. */
  async resolve(src: string, options: ResolveOptions = {}): Promise<Size> {
    const { signal } = options;
    signal?.throwIfAborted();
    const url = src.trim();
    const known = this.get(url);
    if (known) return known;
    const job = this.#jobs.get(url) ?? this.#enqueue(url, options);
    job.waiting++;
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        reject(signal?.reason as Error);
        if (!--job.waiting) job.cancel.abort();
      };
      if (signal) listen(signal, 'abort', leave, job.cancel.signal);
      job.size.then(resolve, reject);
    });
  }

  /** The size of each image, or its error. Failures count as progress. */
  async resolveAll(
    srcs: Iterable<string>,
    options: ResolveOptions & { onProgress?: (done: number, total: number) => void } = {},
  ): Promise<Map<string, Size | Error>> {
    const unique = [...new Set(srcs)];
    let done = 0;
    const settle = async (src: string): Promise<[string, Size | Error]> => {
      const result = await this.resolve(src, options).catch((error: Error) => error);
      options.signal?.throwIfAborted();
      done++;
      options.onProgress?.(done, unique.length);
      return [src, result];
    };
    return new Map(await Promise.all(unique.map(settle)));
  }

  #enqueue(src: string, { crossOrigin, referrerPolicy = '' }: ResolveOptions): Job {
    const cancel = new AbortController();
    const { signal } = cancel;
    const size = new Promise<Size>((resolve, reject) => {
      const start = (): void => {
        const image = Object.assign(new Image(), { crossOrigin, referrerPolicy, src });
        const fail = (reason: string): void => {
          reject(new Error(`The image ${src} ${reason}`));
          cancel.abort();
        };
        const timer = setTimeout(fail, this.#timeout, 'timed out');
        let found: Size | undefined;
        this.#freeSlots--;
        listen(signal, 'abort', () => {
          clearTimeout(timer);
          // One that has told its size may finish, so that whoever shows it need not fetch it again.
          if (!found) image.removeAttribute('src');
          this.#freeSlots++;
        });
        watchSize(
          image,
          () => image,
          signal,
          ({ size, hasFailed }) => {
            if (hasFailed) return fail('could not be loaded');
            found = size ?? SIZELESS;
            this.set(src, found);
            resolve(found);
            cancel.abort();
          },
        );
      };
      this.#queue.add(start);
      listen(signal, 'abort', () => {
        this.#queue.delete(start);
        this.#jobs.delete(src);
      });
    });
    const job = { size, waiting: 0, cancel };
    this.#jobs.set(src, job);
    listen(signal, 'abort', () => queueMicrotask(() => this.#startNext()));
    queueMicrotask(() => this.#startNext());
    return job;
  }

  #startNext(): void {
    for (const start of this.#queue) {
      if (!this.#freeSlots) return;
      this.#queue.delete(start);
      start();
    }
  }
}
