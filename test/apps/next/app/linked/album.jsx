'use client';
import { FlexGallery } from 'flex-gallery/react';
import Image from 'next/image';
import Link from 'next/link';

export function Album({ photos }) {
  return (
    <FlexGallery
      items={photos}
      restorationId="linked"
      renderItem={({ id, src, alt, width, height }) => (
        <Link href={`/photos/${id}`} prefetch={false}>
          <Image src={src} alt={alt} width={width} height={height} sizes="384px" />
        </Link>
      )}
    />
  );
}
