/** Long enough that a word being typed is one search, and not one for each letter. */
const TYPING_PAUSE_MS = 250;

/** Calls `onSearch` when the reader pauses, if the box then holds another search. */
export function watchSearchBox(box: HTMLInputElement, onSearch: (search: string) => void): void {
  let lastSearch = '';
  let timer: number | undefined;

  function reportChange(): void {
    const search = box.value.trim();
    if (search === lastSearch) return;
    lastSearch = search;
    onSearch(search);
  }

  box.addEventListener('input', () => {
    clearTimeout(timer);
    timer = setTimeout(reportChange, TYPING_PAUSE_MS);
  });
  // The reader may have typed before the script ran.
  reportChange();
}
