const gallery = 'flex-gallery:not(:defined, [hidden])';

/**
 * Goes into the server's HTML, so that a page which does not load `style.css` has rows too, and not a column of huge
 * pictures. It makes the same rows. Its rules have no specificity, so those of `style.css` win where that is loaded.
 */
export const FIRST_SCREEN_SHEET = `
  :where(${gallery}) {
    --_rows: justified;
    --_gap: var(--flex-gallery-gap, 4px);
    display: flex;
    flex-wrap: wrap;
    align-content: start;
    align-items: start;
    gap: var(--_gap);
  }
  :where(${gallery}[flex-wrap=nowrap]) {
    flex-wrap: nowrap;
    overflow: auto hidden;
  }
  :where(${gallery})::after {
    content: '';
    flex: 1e8 1 0px;
    margin-inline-start: calc(-1 * var(--_gap));
  }
  :where(${gallery} > [slot]) {
    display: none;
  }
  :where(${gallery}:not([layout=flex]) > *) {
    --_ratio: var(--aspect-ratio, 4 / 3);
    --_width: calc(var(--_ratio) * var(--flex-gallery-row-height, 200px));
    position: relative;
    flex: calc(var(--_ratio) * 100) 0 min(var(--_width) * 0.9, 100%);
    min-width: 0;
    max-width: calc(var(--_width) * 2) !important;
    height: auto !important;
    margin: 0 !important;
    aspect-ratio: var(--_ratio);
    overflow: clip;
    object-fit: cover;
    border-radius: var(--flex-gallery-radius, 0);
    background: var(--flex-gallery-placeholder, #8883);
  }
  :where(${gallery}:not([layout=flex]) > * :is(img, video)) {
    position: absolute;
    inset: 0;
    width: 100% !important;
    height: 100% !important;
    margin: 0 !important;
    object-fit: cover;
  }
`.replace(/\s+/g, ' ');
