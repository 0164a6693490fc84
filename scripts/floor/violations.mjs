import { relative } from 'node:path';
import { readFloor } from './browserslist.mjs';
import { isOptional } from './optional.mjs';
import { findUses } from './sources.mjs';
import { unmetNeeds } from './support.mjs';

/** Each use of a feature that the project's floor lacks, as `{ file, line, name, needs }`, by file and line. */
export function findViolations(root) {
  const floor = readFloor(root);
  const violations = new Map();
  for (const { path, line, feature } of findUses(root)) {
    const { name } = feature;
    const needs = unmetNeeds(feature, floor);
    if (needs.length === 0 || isOptional(name)) continue;
    const file = relative(root, path);
    // A feature that is used twice on a line is reported once.
    violations.set(`${file}:${line} ${name}`, { file, line, name, needs });
  }
  return [...violations.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
}
