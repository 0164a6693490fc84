export type PhotoSwipeModule = typeof import('./photoswipe.js');

let loading: Promise<PhotoSwipeModule> | undefined;
let failures = 0;

/** Chromium remembers that a module failed, and never asks for it again under the URL that its error names. */
async function importUnderNewUrl(error: unknown): Promise<PhotoSwipeModule> {
  const failedUrl = /dynamically imported module: (http\S+)$/.exec(String(error))?.[1];
  if (!failures || !failedUrl) throw error;
  const url = new URL(failedUrl);
  url.searchParams.set('retry', `${failures}`);
  return (await import(/* @vite-ignore */ /* webpackIgnore: true */ url.href)) as PhotoSwipeModule;
}

async function fetchModule(): Promise<PhotoSwipeModule> {
  try {
    return await import('./photoswipe.js').catch(importUnderNewUrl);
  } catch (cause) {
    failures++;
    loading = undefined;
    throw new Error(`PhotoSwipe could not be loaded: ${String(cause)}`, { cause });
  }
}

/** Fetches PhotoSwipe once for all galleries. After a failure, the next call tries again. */
export function loadPhotoSwipe(): Promise<PhotoSwipeModule> {
  loading ??= fetchModule();
  return loading;
}
