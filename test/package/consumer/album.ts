export function showAlbum(): void {
  const gallery = document.body.appendChild(document.createElement('flex-gallery'));
  gallery.items = [{ src: 'lake.jpg' }, { id: 2, thumbhash: '1QcSHQRnh493V4dIh4eXh1h4kJUI' }];
}
