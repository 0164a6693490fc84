import { create, setAttributes } from '../platform/dom.js';

/** Not a tab stop: from the keyboard, Space on the tile does the same. */
export const createCheckMark = (): HTMLElement => create('span', { part: 'checkbox', role: 'checkbox' });

export function setCheckMark(mark: Element, isChecked: boolean, label: string): void {
  setAttributes(mark, { 'aria-checked': isChecked, 'aria-label': label });
}
