// Adds a run's counts to the file named by TEST_TALLY, from which CI sums its last line.
import { appendFileSync } from 'node:fs';

export function tally(passed, failed) {
  if (process.env.TEST_TALLY) appendFileSync(process.env.TEST_TALLY, `${passed} ${failed}\n`);
}

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

export const tallyReporter = {
  stop({ sessions }) {
    const tests = sessions.flatMap((session) => testsOf(session.testResults)).filter((test) => !test.skipped);
    const passed = tests.filter((test) => test.passed).length;
    tally(passed, tests.length - passed + sessions.filter((session) => session.errors.length).length);
  },
};
