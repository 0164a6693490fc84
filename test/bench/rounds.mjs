/**
 * Runs `measure` on each of the named entrants in turn, round after round, so that a slow spell of the machine
 * falls on all alike. Gives, for each name, the samples of each of its figures.
 */
export async function inTurn(rounds, names, measure) {
  const results = Object.fromEntries(names.map((name) => [name, {}]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) {
      for (const [figure, value] of Object.entries(await measure(name))) {
        results[name][figure] ??= [];
        results[name][figure].push(value);
      }
    }
  }
  return results;
}
