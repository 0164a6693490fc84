import { DimensionResolver, FlexGallery, groupSections, type GalleryItem } from 'flex-gallery';
import { layoutJustified } from 'flex-gallery/layout';
import 'flex-gallery/scrubber';

interface MyPhoto extends GalleryItem {
  day: string;
}

const gallery = document.body.appendChild(new FlexGallery<MyPhoto>());
const photos: MyPhoto[] = [{ src: 'lake.jpg', day: 'Monday' }];
gallery.id = 'photos';
gallery.items = photos;
gallery.sections = groupSections(photos, ({ day }) => day);
gallery.resolver = new DimensionResolver({ concurrency: 2 });
gallery.addEventListener('item-activate', ({ detail }) => detail.item.day.trim());
document.body.appendChild(document.createElement('flex-gallery-scrubber')).for = 'photos';
document.title = `${layoutJustified([1], { width: 100 }).lineCount}`;

export function mistakes(): void {
  // @ts-expect-error There is no such layout.
  document.createElement('flex-gallery').layout = 'mosaic';
  // @ts-expect-error The items have no such field.
  gallery.renderItem = (item) => item.night;
  // @ts-expect-error It is read-only.
  gallery.rowHeight = 100;
}
