// The upper edge of one layer of land, from left to right.
import type { Random } from '../shared/random.js';

export type Terrain = 'peaks' | 'hills' | 'trees' | 'towers';

export interface Layer {
  left: number;
  right: number;
  /** The y that the edge stays around. */
  base: number;
  /** From 0 at the horizon to 1 in the foreground. */
  nearness: number;
}

export interface Point {
  x: number;
  y: number;
}

/** Gives the y of the ground at an x. */
type Ground = (x: number) => number;

function rollingGround(random: Random, base: number): Ground {
  const phase = random(0, 7);
  const length = random(90, 190);
  return (x) => base + Math.sin(x / length + phase) * 26 + Math.sin(x / 67 + 2 * phase) * 7;
}

function peaks(random: Random, { left, right, base }: Layer): Point[] {
  const points: Point[] = [];
  let y = base - random(0, 90);
  for (let x = left; x < right; x += random(12, 46)) {
    points.push({ x, y });
    const pullToBase = (base - 60 - y) * 0.12;
    y += random(-34, 34) + pullToBase;
  }
  return points;
}

function hills(random: Random, { left, right, base }: Layer): Point[] {
  const ground = rollingGround(random, base);
  const points: Point[] = [];
  for (let x = left; x < right; x += 12) points.push({ x, y: ground(x) });
  return points;
}

function trees(random: Random, { left, right, base, nearness }: Layer): Point[] {
  const ground = rollingGround(random, base);
  const points: Point[] = [];
  let x = left;
  while (x < right) {
    const width = random(9, 17) * (1 + nearness * 1.6);
    const height = width * random(1.4, 2.6);
    points.push({ x, y: ground(x) }, { x: x + width / 2, y: ground(x) - height });
    x += width * 0.9;
  }
  return points;
}

function towers(random: Random, { left, right, base }: Layer): Point[] {
  const points: Point[] = [];
  let x = left;
  while (x < right) {
    const width = random(18, 52);
    // Squaring makes tall towers rare.
    const roof = base - random() ** 2 * 170;
    points.push({ x, y: roof }, { x: x + width, y: roof });
    x += width;
  }
  return points;
}

export const SKYLINES: Record<Terrain, (random: Random, layer: Layer) => Point[]> = {
  peaks,
  hills,
  trees,
  towers,
};
