import {percent} from '../../../reports/words.js';
import type {AuditReport} from './types.js';

export interface Demands {
  minCoverage?: number;
  compilerOff?: boolean;
}

/** Why an audit's silence cannot be trusted, if it cannot. */
export function faultOf(report: AuditReport, {minCoverage = 0, compilerOff}: Demands): string | undefined {
  const {components, tests, coverage, changedSince} = report;
  const failed = components.find(({harnessError}) => harnessError !== undefined);
  if (failed) return `the harness failed on ${failed.name}: ${failed.harnessError}`;
  if (tests && !report.finished) return 'it was stopped before every test was judged';
  const all = tests ?? components.filter(({server}) => !server);
  // A change need not touch a component, or a test.
  if (changedSince !== undefined && all.length === 0) return undefined;
  if (all.every(({verdict}) => verdict === 'unrenderable' || verdict === 'invalid'))
    return `no ${tests ? 'test' : 'component'} could be judged`;
  const ranCompiledCode = tests?.some(test => test.ranCompiledCode && test.verdict !== 'invalid');
  if (ranCompiledCode === false && !compilerOff && (changedSince === undefined || coverage.total > 0)) {
    return 'nothing was compiled: no test ran a function that the compiler changes, so both sides ran the same code';
  }
  if (coverage.ran * 100 >= minCoverage * coverage.total) return undefined;
  return `${percent(coverage.ran, coverage.total)} of the audited code ran, and --min-coverage asks for ${minCoverage}%`;
}
