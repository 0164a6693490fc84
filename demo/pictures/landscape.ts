// Landscapes are made up from a number, so that the demo needs no photos and no network.
import { createRandom, pick, type Random } from '../shared/random.js';

const HEIGHT = 600;

/** Each shape about as often as cameras and phones make it. */
const SHAPES = [
  { ratio: 4 / 3, percent: 30 },
  { ratio: 3 / 2, percent: 27 },
  { ratio: 3 / 4, percent: 13 },
  { ratio: 2 / 3, percent: 11 },
  { ratio: 16 / 9, percent: 8 },
  { ratio: 1, percent: 6 },
  { ratio: 5 / 4, percent: 3 },
  { ratio: 9 / 16, percent: 1 },
  { ratio: 3, percent: 1 },
];
const RATIOS = SHAPES.flatMap(({ ratio, percent }) => Array<number>(percent).fill(ratio));

const SCENES = ['Mountains', 'Hills', 'A lake', 'A forest', 'A city'] as const;
export type Scene = (typeof SCENES)[number];

export const hasWater = (scene: Scene): boolean => scene === 'A lake' || scene === 'A city';

/** The colours of a time of day or year. */
interface Light {
  name: string;
  sky: string;
  horizon: string;
  sun: string;
  land: string;
}

const LIGHTS: Light[] = [
  { name: 'at dawn', sky: '#5b7fb8', horizon: '#fbd5b5', sun: '#fff6e0', land: '#27344f' },
  { name: 'at sunset', sky: '#4a2c6d', horizon: '#ff9a5a', sun: '#ffe9a8', land: '#24122f' },
  { name: 'at noon', sky: '#2f86d6', horizon: '#d5eefb', sun: '#ffffff', land: '#17492f' },
  { name: 'by night', sky: '#070b24', horizon: '#35508c', sun: '#f2f4ff', land: '#04060f' },
  { name: 'in mist', sky: '#9fb8bd', horizon: '#eef2ea', sun: '#ffffff', land: '#243f3c' },
  { name: 'in autumn', sky: '#6fa5b8', horizon: '#fbe7b8', sun: '#fffbe8', land: '#6b2a12' },
  { name: 'at dusk', sky: '#1d2b64', horizon: '#f29bb0', sun: '#ffe3d8', land: '#1a1633' },
  { name: 'in the heat', sky: '#e58a4e', horizon: '#fde2a7', sun: '#fffdf0', land: '#7c2f1c' },
  { name: 'in spring', sky: '#58b4d1', horizon: '#f1f8d8', sun: '#ffffff', land: '#2f6b2a' },
];

export interface Landscape {
  width: number;
  height: number;
  scene: Scene;
  light: Light;
  /** Decides the details of the drawing. */
  random: Random;
}

export function chooseLandscape(id: number): Landscape {
  const random = createRandom(id);
  const width = Math.round(HEIGHT * pick(random, RATIOS));
  const scene = pick(random, SCENES);
  const light = pick(random, LIGHTS);
  return { width, height: HEIGHT, scene, light, random };
}
