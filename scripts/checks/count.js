// The closing lines of a plan, of Jasmine and of Karma.
const PLAN = /^(?<passed>\d+) passed, (?<failed>\d+) failed$/m;
const JASMINE = /^(?<total>\d+) specs?, (?<failed>\d+) failures?(?:, (?<pending>\d+) pending)?/gm;
const KARMA = /Executed (?<total>\d+) of \d+(?: \((?<failed>\d+) FAILED\))?/g;

/** How many of a job's specs passed and failed. A job without specs counts as one, and so does a failure outside them. */
export function countSpecs({ output, hasPassed }) {
  const ofPlan = PLAN.exec(output)?.groups;
  if (ofPlan) return { passed: Number(ofPlan.passed), failed: Number(ofPlan.failed) };
  const closingLine = [...output.matchAll(JASMINE), ...output.matchAll(KARMA)].at(-1);
  if (!closingLine) return { passed: Number(hasPassed), failed: Number(!hasPassed) };
  const { total, failed = 0, pending = 0 } = closingLine.groups;
  return {
    passed: Math.max(total - failed - pending, 0),
    failed: hasPassed ? 0 : Math.max(Number(failed), 1),
  };
}
