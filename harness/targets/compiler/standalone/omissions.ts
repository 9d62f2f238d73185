import type {Difference} from '../../../case/types.js';
import type {Omission} from '../../../standalone/prune/omissions.js';

const FOR_EVERY_FINDING: Omission[] = [
  // Each run gets a new page.
  {
    in: /runner/,
    replace: {
      'idlePages.take()': 'undefined',
      reusable: 'false',
      'instanceof PageLost': 'false',
      extras: '[]',
      more: '[]',
      'this.isolated': 'true',
      'isolate()': 'undefined',
    },
  },
  {
    replace: {
      'new ReusedContainer()': 'undefined',
      'housekeeping.prepare()': 'document.body.append(this.container)',
      'runtime.end()': 'true',
    },
  },
  {in: /page-runtime|trace-recorder/, drop: ['end', 'reusable', 'covered', 'cacheMutated']},
  // The fuzzer has already made sure that the case is well formed and agrees with itself, and has named its symptom.
  {
    replace: {
      'insist()': 'undefined',
      mustConfirm: 'false',
      'selfMismatch()': 'undefined',
      'run.probe': 'undefined',
      'this.probe': 'undefined',
    },
  },
  {in: /compiler\/(compare|reference-comparison|output-checks)/, drop: ['symptom', 'fingerprint']},
  {in: /compiler\/(compare|reference-comparison)/, drop: ['detail']},
  // A case with events or a wrapper gets no script.
  {
    replace: {
      lockstepEvents: 'undefined',
      'graph.wrapper': 'undefined',
      'fixture.wrapper': 'undefined',
      isApp: 'false',
    },
  },
  {in: /play-fixture/, replace: {events: 'undefined', 'beforeLoading()': 'undefined', 'afterLoading()': 'undefined'}},
  {never: {check: ['determinism']}, unless: /check:determinism/},
  {replace: {'lendFromNode()': 'undefined'}, unless: /Stream|Request|Response|FULLSTACK/},
  {replace: {'instrumentReact()': '$0', 'ids.size': '0'}, unless: /use\w*Effect|useId/},
  {replace: {'errorCatcher.watch()': '$0'}, drop: ['watch'], unless: /\buse[A-Z(]/},
  {replace: {'clickButtons()': 'undefined'}, unless: /button/},
  {replace: {'hideEngineMessages()': 'undefined'}, unless: /catch|Error/},
  {
    in: /runner/,
    replace: {'page.dom': 'undefined'},
    unless:
      /\b(ref|name|closed|opener|find|CSS|URL|document|window|globalThis|target|performance|using|dispose|reportError|isSecureContext)\b/,
  },
];

const LOGS: Omission = {
  replace: {
    'runLog.log()': 'undefined',
    'runLog.within()': '$1()',
    'markReactTasks()': '() => {}',
    'newRunLog()': 'new RunLog()',
    'firstEffectMismatch()': 'undefined',
  },
};
const LOG_METHOD: Omission = {in: /run-log/, drop: ['log']};
const VALUES: Omission = {replace: {'formatValue()': 'typeof $0'}};

/** A script records only the kind of thing in which the two sides differed: the page or an error, a value, or a log. */
export function omissionsFor({message, expected = '', actual = ''}: Difference): Omission[] {
  const isAboutLog = message.includes('the log');
  const isPageOrError = [expected, actual].every(text => /^(<|$|no error$|a thrown )/.test(text));
  if (isAboutLog || expected + actual === '') return FOR_EVERY_FINDING;
  return [...FOR_EVERY_FINDING, LOGS, LOG_METHOD, ...(isPageOrError ? [VALUES] : [])];
}
