/** The app's data: an array, or with `isPaged`, a source. Each item has a URL of its own, unless they `share` them. */
export async function loadItems(count, { isPaged, share } = {}) {
  const sizes = await (await fetch('/sizes')).json();
  const itemAt = (id) => {
    const [width, height] = sizes[id % sizes.length];
    // Joined, so that the string is flat from the start, and reading it later allocates nothing.
    return { id, width, height, src: ['/thumb', (width / height).toFixed(1), share ? 0 : id].join('/') };
  };
  const slice = (start, end) => Array.from({ length: end - start }, (_, n) => itemAt(start + n));
  return isPaged ? { count, load: async (start, end) => slice(start, end) } : slice(0, count);
}
