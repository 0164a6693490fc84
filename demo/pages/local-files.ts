import type { FlexGallery } from 'flex-gallery';
import { find } from '../shared/find.js';

/** Shows the pictures of a folder that the reader opens, or of files dropped on the page. */
export function acceptLocalFiles(gallery: FlexGallery): void {
  const openButton = find('#open', HTMLButtonElement);
  const folderInput = find('#folder', HTMLInputElement);
  let urls: string[] = [];

  /** Object URLs point into the browser's own memory, so nothing is sent anywhere. */
  function showFiles(files: FileList): void {
    for (const url of urls) URL.revokeObjectURL(url);
    const pictures = [...files].filter((file) => file.type.startsWith('image/'));
    pictures.sort((a, b) => a.name.localeCompare(b.name));
    urls = pictures.map((file) => URL.createObjectURL(file));
    gallery.items = pictures.map((file, index) => ({ src: urls[index], alt: file.name }));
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
