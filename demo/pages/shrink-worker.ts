// Decodes a picture and scales it down, away from the thread that scrolls the page.

export interface ShrinkRequest {
  file: Blob;
  width: number;
  height: number;
}

async function smallCopyOf({ file, width, height }: ShrinkRequest): Promise<Blob> {
  const original = await createImageBitmap(file);
  try {
    const scale = Math.max(width / original.width, height / original.height);
    if (scale >= 1) return file;
    const small = await createImageBitmap(original, {
      resizeWidth: Math.ceil(original.width * scale),
      resizeHeight: Math.ceil(original.height * scale),
      resizeQuality: 'high',
    });
    const canvas = new OffscreenCanvas(small.width, small.height);
    canvas.getContext('2d')?.drawImage(small, 0, 0);
    small.close();
    // Any other kind of file may be transparent.
    const type = file.type === 'image/jpeg' ? file.type : 'image/png';
    return await canvas.convertToBlob({ type, quality: 0.9 });
  } finally {
    original.close();
  }
}

addEventListener('message', async ({ data }: MessageEvent<ShrinkRequest>) => {
  // The page may be able to show what a worker cannot read. If not, the gallery says so.
  postMessage(await smallCopyOf(data).catch(() => data.file));
});
