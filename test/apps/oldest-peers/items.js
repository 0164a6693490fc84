export const items = Array.from({ length: 500 }, (_, id) => {
  const width = 200 + ((id * 70) % 300);
  return { id, width, height: 300, src: `/img/${width}x300`, alt: `Photo ${id}` };
});
