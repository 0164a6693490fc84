// A server component, which can hand the gallery data but no functions.
import { FlexGallery } from 'flex-gallery/react';
import { photos } from '../photos.js';

export default function Page() {
  const items = photos.map((photo) => ({ ...photo, href: `/photos/${photo.id}` }));
  return <FlexGallery items={items} targetRowHeight={180} gap={6} restorationId="default" />;
}
