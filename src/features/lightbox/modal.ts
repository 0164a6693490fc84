import { CANCELS, create, listen } from '../../platform/dom.js';
import { lightboxStyles } from './lightbox.styles.js';

const SCROLL_KEYS = [' ', 'PageUp', 'PageDown', 'Home', 'End'];

export interface ModalOptions {
  parent: Element;
  /** The styles of what it will hold. */
  cssText: string;
  /** Removes it. */
  signal: AbortSignal;
  /** The reader has pressed Escape, or gone back on a phone. */
  onCancel(): void;
  /** The browser has closed it without asking, or the page has removed it. */
  onClose(): void;
}

/** An adopted sheet needs no allowance from a content security policy. */
function adoptStyles(root: Document | ShadowRoot, cssText: string, signal: AbortSignal): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(cssText);
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  const remove = (): void => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  };
  listen(signal, 'abort', remove);
}

/** Shows an empty modal dialog. It lies over any other, and the browser keeps focus and screen readers in it. */
export function showModal({ parent, cssText, signal, onCancel, onClose }: ModalOptions): HTMLDialogElement {
  const dialog = create('dialog', { class: 'flex-gallery-lightbox' });
  const cancel = (event: Event): void => {
    event.preventDefault();
    // A dialog beneath this one stays open.
    event.stopPropagation();
    onCancel();
  };
  const onKey = (event: KeyboardEvent): void => {
    const wouldScrollPage = SCROLL_KEYS.includes(event.key) && !!dialog.querySelector('.pswp:focus');
    if (wouldScrollPage) event.preventDefault();
    if (event.key === 'Escape') cancel(event);
  };
  listen(window, 'keydown', onKey, signal, { ...CANCELS, capture: true });
  listen(dialog, 'cancel', cancel, signal, CANCELS);
  listen(dialog, 'close', onClose, signal);
  // Not `close()`, which would focus the tile that opened it, whichever item that shows by now.
  listen(signal, 'abort', () => dialog.remove());

  // A library that morphs the page removes what its server did not send.
  const observer = new MutationObserver(() => dialog.isConnected || onClose());
  observer.observe(parent, { childList: true });
  listen(signal, 'abort', () => observer.disconnect());

  parent.append(dialog);
  adoptStyles(dialog.getRootNode() as Document | ShadowRoot, cssText + lightboxStyles.cssText, signal);
  dialog.showModal();
  return dialog;
}
