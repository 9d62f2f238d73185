import {alarms} from '../../reports/words.js';
import {faultOfRun} from '../runs/fault.js';
import type {CaseReport, CheckReport, RunReport} from '../runs/types.js';

export const EXIT = {nothingNew: 0, found: 1, badInput: 2, harnessFault: 3} as const;

/** The highest status of a command wins. */
export function raiseExit(status: number): void {
  process.exitCode = Math.max(Number(process.exitCode ?? 0), status);
}

export function exitOfRun(report: RunReport): number {
  if (faultOfRun(report)) return EXIT.harnessFault;
  return alarms(report).length > 0 ? EXIT.found : EXIT.nothingNew;
}

export function exitOfCases({cases}: CheckReport): number {
  return cases.reduce<number>((highest, report) => Math.max(highest, exitOfCase(report)), EXIT.nothingNew);
}

function exitOfCase({verdict, differences, badInput, outcome, regression}: CaseReport): number {
  if (verdict === 'error') return EXIT.harnessFault;
  if (badInput) return EXIT.badInput;
  if (outcome) return outcome === 'as expected' || regression === false ? EXIT.nothingNew : EXIT.found;
  if (verdict === 'invalid') return EXIT.badInput;
  return differences.some(({declared, onlyWarns}) => !declared && !onlyWarns) ? EXIT.found : EXIT.nothingNew;
}
