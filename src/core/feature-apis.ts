import type { GalleryItem } from '../layout/types.js';
import type { GallerySelection } from '../types.js';

/** What the element's own properties and methods ask of features, by the name of each. */
export interface FeatureApis {
  zoom: {
    readonly height: number;
    /** The height that the zoom is at or is going to, if it is set. */
    readonly resting: number | undefined;
    canStep(direction: number): boolean;
    step(direction: number): Promise<void>;
    zoomTo(height: number | null, animates: boolean): Promise<void>;
    /** Sets a zoom that was saved, without motion or events. */
    restore(height: number | undefined): void;
  };
  selection: {
    readonly value: GallerySelection;
    readonly items: GalleryItem[];
    assign(value: unknown): void;
  };
  lightbox: {
    /** The item that is open, or `null`. */
    readonly index: number | null;
    assign(index: unknown): void;
  };
  entrance: {
    request(start: number, end: number): void;
  };
}
