/** The entries that an argument such as `flat,depth` names. Without one, all of them. */
export function choose(entries, argument) {
  const known = Object.keys(entries);
  const names = argument?.split(',') ?? known;
  for (const name of names) {
    if (!known.includes(name)) throw new Error(`"${name}" is not one of ${known.join(', ')}`);
  }
  return Object.fromEntries(names.map((name) => [name, entries[name]]));
}
