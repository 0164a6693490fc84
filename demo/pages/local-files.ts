import type { FlexGallery, GalleryItem } from 'flex-gallery';
import { find } from '../shared/find.js';
import { shrink } from './shrink.js';

/** Shows the pictures of a folder that the reader opens, or of files dropped on the page. */
export function acceptLocalFiles(gallery: FlexGallery): void {
  const openButton = find('#open', HTMLButtonElement);
  const folderInput = find('#folder', HTMLInputElement);
  const fileOf = new WeakMap<GalleryItem, File>();

  function itemFor(file: File): GalleryItem {
    const item = { alt: file.name };
    fileOf.set(item, file);
    return item;
  }

  /** A file is read only when its tile comes near, and nothing is sent anywhere. */
  function showFiles(files: FileList): void {
    const pictures = [...files].filter((file) => file.type.startsWith('image/'));
    pictures.sort((a, b) => a.name.localeCompare(b.name));
    gallery.items = pictures.map(itemFor);
    gallery.resolveSrc = (item, context) => {
      const file = fileOf.get(item);
      return file && shrink(file, context);
    };
  }

  openButton.addEventListener('click', () => folderInput.click());
  folderInput.addEventListener('change', () => {
    if (folderInput.files) showFiles(folderInput.files);
  });

  // Left to itself, the browser would leave the page and open the file.
  document.addEventListener('dragover', (event) => event.preventDefault());
  document.addEventListener('drop', (event) => {
    event.preventDefault();
    const files = event.dataTransfer?.files;
    if (files?.length) showFiles(files);
  });
}
