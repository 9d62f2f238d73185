import type {CaseReport, CheckReport, RunReport} from '../runs/types.js';

export const EXIT = {nothingNew: 0, found: 1, badInput: 2, harnessFault: 3} as const;

const MAX_UNJUDGED_SHARE = 0.05;

/** The highest status of a command wins. */
export function raiseExit(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

/** Why a campaign cannot be trusted, if it cannot. */
export function faultOfRun({counts}: Pick<RunReport, 'counts'>): string | undefined {
  const judged = counts.same + counts.differs;
  const unjudged = counts.invalid + counts.error;
  if (judged === 0) return 'the run judged no case';
  const total = judged + unjudged + counts.skipped;
  return unjudged > total * MAX_UNJUDGED_SHARE ? `${unjudged} of ${total} cases could not be judged` : undefined;
}

export function exitOfRun(report: RunReport): number {
  if (faultOfRun(report)) return EXIT.harnessFault;
  return report.findings.some(({status}) => status === 'new') ? EXIT.found : EXIT.nothingNew;
}

export function exitOfCases({cases}: CheckReport): number {
  return cases.reduce<number>((highest, report) => Math.max(highest, exitOfCase(report)), EXIT.nothingNew);
}

function exitOfCase({verdict, differences, badInput, outcome}: CaseReport): number {
  if (verdict === 'error') return EXIT.harnessFault;
  if (badInput) return EXIT.badInput;
  if (outcome) return outcome === 'as expected' ? EXIT.nothingNew : EXIT.found;
  if (verdict === 'invalid') return EXIT.badInput;
  return differences.some(({declared}) => !declared) ? EXIT.found : EXIT.nothingNew;
}
