import { drawPicture } from './draw.js';
import { chooseLandscape } from './landscape.js';

/** A landscape as an item of the gallery. */
export class Picture {
  readonly id: number;
  readonly width: number;
  readonly height: number;
  readonly alt: string;
  readonly placeholder: string;

  constructor(id: number) {
    const { width, height, scene, light } = chooseLandscape(id);
    this.id = id;
    this.width = width;
    this.height = height;
    this.alt = `${scene} ${light.name}`;
    this.placeholder = light.sky;
  }

  /** A getter, so that only the pictures that are shown get drawn. */
  get src(): string {
    return `data:image/svg+xml,${encodeURIComponent(drawPicture(this.id))}`;
  }
}

export function makePictures(count: number): Picture[] {
  return Array.from({ length: count }, (_, id) => new Picture(id));
}
