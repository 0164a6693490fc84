// A camera's original takes up to 100 MB once decoded, so tiles get small copies, which workers make.
import type { SrcContext } from 'flex-gallery';
import type { ShrinkRequest } from './shrink-worker.js';

/** Each holds a whole original while it works. One core is left to the page. */
const MOST_WORKERS = Math.min(Math.max(navigator.hardwareConcurrency - 1, 1), 3);
/** A copy of these would stand still, or lose its sharpness. */
const KEPT_AS_THEY_ARE = ['image/gif', 'image/svg+xml'];

const idle: Worker[] = [];
const waiting: ((worker: Worker) => void)[] = [];
let workerCount = 0;

async function takeWorker(): Promise<Worker> {
  const free = idle.pop();
  if (free) return free;
  if (workerCount === MOST_WORKERS) return new Promise((resolve) => waiting.push(resolve));
  workerCount++;
  return new Worker(new URL('./shrink-worker.ts', import.meta.url), { type: 'module' });
}

function giveBack(worker: Worker): void {
  const next = waiting.shift();
  if (next) next(worker);
  else idle.push(worker);
}

/** A worker that has failed to start answers nothing, then or later. */
const broken = new WeakSet<Worker>();

function ask(worker: Worker, request: ShrinkRequest): Promise<Blob> {
  return new Promise((resolve) => {
    worker.onmessage = ({ data }: MessageEvent<Blob>) => resolve(data);
    worker.onerror = () => {
      broken.add(worker);
      resolve(request.file);
    };
    worker.postMessage(request);
  });
}

/** A copy of a picture that covers this size, or the picture itself if it cannot be made smaller. */
export async function shrink(file: Blob, { width, height, signal }: SrcContext): Promise<Blob> {
  if (KEPT_AS_THEY_ARE.includes(file.type)) return file;
  const worker = await takeWorker();
  try {
    // The reader may have scrolled past it while it waited.
    signal.throwIfAborted();
    return broken.has(worker) ? file : await ask(worker, { file, width, height });
  } finally {
    giveBack(worker);
  }
}
