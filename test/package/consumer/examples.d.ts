// What the manual's examples take for granted.
type Photo = import('flex-gallery').GalleryItem & { id: number; src: string; day: string };
declare const gallery: import('flex-gallery').FlexGallery<Photo>;
declare const photos: Photo[];
declare function fetchPhotos(start: number, end: number, signal: AbortSignal): Promise<Photo[]>;
declare function openLightbox(index: number): void;
