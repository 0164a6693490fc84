// Fails if the project in the current folder needs a feature that a browser of its floor lacks.
import { findViolations } from './violations.mjs';

const violations = findViolations(process.cwd());
for (const { file, line, name, needs } of violations) {
  console.log(`${file}:${line} ${name} needs ${needs.join(', ')}`);
}
if (violations.length > 0) process.exitCode = 1;
