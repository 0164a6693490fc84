import { createElement, Fragment, type ReactNode } from 'react';
import type { Markup } from '../server/markup.js';
import { FIRST_SCREEN_SHEET } from '../wrappers/first-screen-sheet.js';
import type { FirstTile } from '../wrappers/first-screen.js';
import { drawAlone, type Draw } from './portal-view.js';

const REACT_NAMES: Record<string, string> = {
  srcset: 'srcSet',
  crossorigin: 'crossOrigin',
  referrerpolicy: 'referrerPolicy',
};

function toElement({ tag, attributes, ratio, children }: Markup, drawn?: ReactNode): ReactNode {
  const props = Object.entries(attributes).map(([name, value]) => [REACT_NAMES[name] ?? name, value]);
  const style = ratio && { '--aspect-ratio': ratio };
  const content = children.map((child) => (typeof child === 'string' ? child : toElement(child)));
  return createElement(tag, { ...Object.fromEntries(props), style }, ...(drawn ? [drawn] : content));
}

/** The children that stand for the first items in the server's HTML. */
export function drawFirstScreen(tiles: FirstTile[], renderItem?: Draw): ReactNode {
  if (!tiles.length) return null;
  const sheet = createElement('style', { dangerouslySetInnerHTML: { __html: FIRST_SCREEN_SHEET } });
  const boxes = tiles.map(({ markup, args }) => toElement(markup, args && drawAlone(renderItem, args)));
  return createElement(Fragment, null, ...boxes, sheet);
}
