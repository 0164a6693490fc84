/** The check puts a picture of each of these shapes into `public`. */
export const SHAPES = [
  [400, 300],
  [300, 400],
  [600, 400],
  [640, 360],
  [400, 400],
  [450, 300],
  [300, 450],
];

export const photos = Array.from({ length: 2000 }, (_, id) => {
  const [width, height] = SHAPES[(id * id + Math.floor(id / 3)) % SHAPES.length];
  return { id, width, height, src: `/${width}x${height}.png`, alt: `Photo ${id}` };
});
