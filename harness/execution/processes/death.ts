import {hashOf} from '../../case/hash.js';
import type {CheckResult, TargetName} from '../../case/types.js';
import {TARGETS} from '../../targets/index.js';
import {KILL_LETTERS, PHASE_LETTERS} from './worker-protocol.js';

/** How the symptom starts when the compiler itself dies. */
export const THE_COMPILER = 'the compiler';

/** What is known of a child process that died in the middle of a check. */
export interface Death {
  /** Its last letters: the phase, then the watchdog's reason if the watchdog killed it. */
  letters: string;
  /** `SIGABRT`, or `exit code 1`. */
  how: string;
  stderr: string;
}

/**
 * Whether the watchdog killed the child for using too much processor time. Only the case can cause that, so the pool
 * does not try it again.
 */
export function wasSpinning({letters}: Death): boolean {
  return letters.endsWith(KILL_LETTERS.spinning);
}

function causeOf(death: Death): {check: string; what: string; conclusive: boolean} {
  const {letters, how, stderr} = death;
  if (wasSpinning(death) || letters.endsWith(KILL_LETTERS.stalled)) {
    return {check: 'hang', what: 'never ends', conclusive: false};
  }
  if (letters.endsWith(KILL_LETTERS.memory) || /heap out of memory|memory allocation of/.test(stderr)) {
    return {check: 'crash', what: 'runs out of memory', conclusive: false};
  }
  const [, place, message] = /panicked at (?:\S*[/\\])?([^\s:]+)\S*\n(.*)/.exec(stderr) ?? [];
  if (message === undefined) return {check: 'crash', what: `kills its process (${how})`, conclusive: false};
  return {check: 'crash', what: `panics in ${place}: ${message.replace(/\d+/g, 'N').slice(0, 160)}`, conclusive: true};
}

/** The verdict on the case, by whose code was running. */
export function verdictOn(death: Death, target: TargetName): CheckResult {
  const {check, what, conclusive} = causeOf(death);
  const phase = death.letters.replace(/[A-Z]/g, '').at(-1);
  if (phase === PHASE_LETTERS.reference) {
    return {verdict: 'invalid', differences: [], reason: `the reference side ${what}`};
  }
  if (phase !== PHASE_LETTERS.compiler && phase !== PHASE_LETTERS.subject) {
    const error = /^\w*Error\b.*/m.exec(death.stderr)?.[0];
    return {verdict: 'error', differences: [], reason: `the harness ${what}${error ? `: ${error}` : ''}`};
  }
  const who = phase === PHASE_LETTERS.compiler ? THE_COMPILER : 'the side under test';
  // The loop guard or the watchdog may stop an endless loop. Both give the same symptom, so that it is one finding.
  const isLoopInCase = phase === PHASE_LETTERS.subject && check === 'hang';
  const symptom = (isLoopInCase && TARGETS[target].hangSymptom) || `${who} ${what}`;
  const detail = death.stderr.trim().split('\n').slice(0, 12).join('\n');
  return {
    verdict: 'differs',
    differences: [{check, message: symptom, symptom, conclusive, fingerprint: hashOf(symptom), detail}],
  };
}
