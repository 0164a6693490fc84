/** Gives a number from `min` up to, but not including, `max`. */
export type Random = (min?: number, max?: number) => number;

/** The same seed gives the same numbers, so the demo looks the same on every visit. */
export function createRandom(seed: number): Random {
  let state = Math.imul(seed + 7, 0x9e3779b1);
  return (min = 0, max = 1) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    // Without this mixing, neighbouring seeds would give similar numbers.
    const mixed = Math.imul(state ^ (state >>> 16), 0x45d9f3b);
    const share = ((mixed ^ (mixed >>> 16)) >>> 0) / 2 ** 32;
    return min + share * (max - min);
  };
}

export function pick<Choice>(random: Random, choices: readonly Choice[]): Choice {
  const index = Math.floor(random(0, choices.length));
  return choices[index];
}
