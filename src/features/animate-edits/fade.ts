import type { Tile } from '../../tiles/tile.js';

export const FADE_MS = 250;

export function fadeOut(element: Element): void {
  element.animate({ opacity: [1, 0] }, { duration: FADE_MS, easing: 'ease-out', fill: 'forwards' });
}

/** Leaves alone a tile that already has an animation, such as its entrance. */
export function fadeIn(tiles: Tile[]): void {
  // All are asked first, since asking brings styles up to date.
  const still = tiles.filter(({ face }) => !face.getAnimations().some(isRunning));
  for (const { face, signal } of still) {
    const fade = face.animate({ opacity: 0, offset: 0 }, { duration: FADE_MS, easing: 'ease-in' });
    signal.addEventListener('abort', () => fade.cancel());
  }
}

const isRunning = ({ playState }: Animation): boolean => playState === 'running';
