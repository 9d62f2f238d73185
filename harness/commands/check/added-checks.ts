// An entry that was stored before some checks and schedules were added must not turn red for those alone.
import {readPragmas} from '../../case/pragmas.js';
import type {Case} from '../../case/types.js';
import {expectedChecks, type Release} from '../../corpus/expectations.js';
import type {CaseReport} from '../../runs/types.js';

/** Marks the differences of an older entry that only an added check shows, and warns of each. */
export function warningOfAddedChecks(report: CaseReport, entry: Case, release: Release): CaseReport {
  const {checks, fails} = readPragmas(entry);
  if (checks !== undefined) return report;
  const declared = expectedChecks(fails, release);
  const fresh = report.differences.filter(
    ({added, check, onlyWarns}) => added && !onlyWarns && !declared.includes(check),
  );
  if (fresh.length === 0) return report;
  const warnings = [...new Set(fresh.map(({check}) => check))].map(
    check =>
      `it fails ${check} in a way that was not checked when it was stored; \`lockstep corpus run --update\` records that`,
  );
  return {
    ...report,
    differences: report.differences.map(each => (fresh.includes(each) ? {...each, onlyWarns: true} : each)),
    warnings: [...(report.warnings ?? []), ...warnings],
  };
}
