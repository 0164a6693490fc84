/** The red, green and blue that are `share` of the way from one `#rrggbb` to another. */
export function mixChannels(from: string, to: string, share: number): number[] {
  return [1, 3, 5].map((offset) => {
    const start = parseInt(from.slice(offset, offset + 2), 16);
    const end = parseInt(to.slice(offset, offset + 2), 16);
    return Math.round(start + (end - start) * share);
  });
}
