import { css } from 'lit';

/** These follow PhotoSwipe's own, in the page. */
export const lightboxStyles = css`
  /* Whatever the page does to its own dialogs, this one only lifts PhotoSwipe into the top layer. */
  dialog.flex-gallery-lightbox[open] {
    all: unset;
    position: fixed;
    inset: 0;
    display: block;
    pointer-events: auto;
  }

  dialog.flex-gallery-lightbox::backdrop {
    display: none;
  }

  /* A picture is drawn while it loads, which may be before its shape is known. */
  .flex-gallery-lightbox img.pswp__img {
    max-height: none;
    margin: 0;
    object-fit: contain;
  }

  /* While its URL is awaited, the browser would draw it as broken. */
  .flex-gallery-lightbox img.pswp__img:not([src], [srcset]) {
    visibility: hidden;
  }

  .flex-gallery-lightbox .pswp__img--placeholder > canvas {
    display: block;
    width: 100%;
    height: 100%;
    object-fit: cover;
    pointer-events: none;
  }

  .flex-gallery-lightbox .pswp__button:focus-visible {
    outline: 2px solid var(--pswp-icon-color);
    outline-offset: -6px;
  }

  /* From right to left, "4 / 298" would read "298 / 4". */
  .flex-gallery-lightbox .pswp__counter {
    unicode-bidi: plaintext;
  }

  .flex-gallery-lightbox .pswp__error-msg {
    display: grid;
    gap: 16px;
    justify-items: center;
  }

  .flex-gallery-lightbox .pswp__feed-error {
    position: absolute;
    inset: 68px 0 auto;
    display: flex;
    gap: 16px;
    align-items: center;
    width: fit-content;
    margin: auto;
    padding: 8px 8px 8px 16px;
    border-radius: 6px;
    background: rgb(0 0 0 / 70%);
    color: #fff;
  }

  .flex-gallery-lightbox :is(.pswp__error-msg, .pswp__feed-error) > button {
    padding: 12px 20px;
    border: 1px solid;
    border-radius: 6px;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }

  .flex-gallery-lightbox .pswp__caption {
    position: absolute;
    inset: auto 0 max(16px, env(safe-area-inset-bottom));
    width: fit-content;
    max-width: min(70ch, 100% - 32px);
    max-height: 30%;
    margin: auto;
    padding: 8px 14px;
    overflow: auto;
    overflow-wrap: anywhere;
    overscroll-behavior: contain;
    border-radius: 6px;
    background: rgb(0 0 0 / 70%);
    color: #fff;
    color-scheme: dark;
    font-size: 15px;
    line-height: 1.4;
  }

  .flex-gallery-lightbox .pswp__caption:empty {
    padding: 0;
  }
`;
