/** For each browser of the floor that lacks the feature, the version that it takes, such as `Chrome 110`. */
export function unmetNeeds(feature, floor) {
  const needs = [];
  for (const { id, label, version } of floor) {
    const first = firstVersionWith(feature.support[id]);
    if (first === undefined) needs.push(`${label} (no release has it)`);
    else if (compareVersions(first, version) > 0) needs.push(`${label} ${first}`);
  }
  return needs;
}

/** The version since which a browser has had the feature without a break, in full or in part. */
function firstVersionWith(statements = []) {
  const periods = [statements].flat().filter(isPlainSupport);
  periods.sort((a, b) => compareVersions(startOf(b), startOf(a)));

  // From the newest back, because partial support is recorded as a period that ends where full support starts.
  let first;
  for (const period of periods) {
    const end = period.version_removed;
    const leavesNoGap = !end || (first !== undefined && compareVersions(end, first) >= 0);
    if (leavesNoGap) first = startOf(period);
  }
  return first;
}

/** Whether it works in a released browser, under its standard name, with no setting changed. */
function isPlainSupport(statement) {
  const isReleased = statement.version_added && statement.version_added !== 'preview';
  return isReleased && !statement.prefix && !statement.alternative_name && !statement.flags;
}

/** The data writes `≤3` where the exact version is not known. */
function startOf(period) {
  return period.version_added.replace('≤', '');
}

function compareVersions(a, b) {
  const [majorA, minorA = 0] = a.match(/\d+/g) ?? [Infinity];
  const [majorB, minorB = 0] = b.match(/\d+/g) ?? [Infinity];
  return majorA - majorB || minorA - minorB;
}
