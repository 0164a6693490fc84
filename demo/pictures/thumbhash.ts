// A photo server hashes each picture's pixels. These pictures are SVG, which Node cannot draw, so a sketch is hashed.
import { rgbaToThumbHash } from 'thumbhash';
import { mixChannels } from './colours.js';
import { chooseLandscape, hasWater, type Landscape } from './landscape.js';

const SKETCH_HEIGHT = 12;
/** As shares of the height. */
const HORIZON = 0.5;
const SHORE = 0.7;

/** The colour at a share of the way down the picture. */
function colourAt({ scene, light }: Landscape, depth: number): number[] {
  if (depth < HORIZON) return mixChannels(light.sky, light.horizon, depth / 0.62);
  if (hasWater(scene) && depth > SHORE) return mixChannels(light.land, light.sky, 0.6);
  const bottom = hasWater(scene) ? SHORE : 1;
  return mixChannels(light.horizon, light.land, 0.25 + (0.75 * (depth - HORIZON)) / (bottom - HORIZON));
}

/** A landscape's ThumbHash, as base64. */
export function thumbHashOf(id: number): string {
  const landscape = chooseLandscape(id);
  const width = Math.round((SKETCH_HEIGHT * landscape.width) / landscape.height);
  const pixels: number[] = [];
  for (let row = 0; row < SKETCH_HEIGHT; row++) {
    const colour = colourAt(landscape, (row + 0.5) / SKETCH_HEIGHT);
    for (let column = 0; column < width; column++) pixels.push(...colour, 255);
  }
  return btoa(String.fromCharCode(...rgbaToThumbHash(width, SKETCH_HEIGHT, pixels)));
}
