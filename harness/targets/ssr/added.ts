// Which failures the first release could not have raised. This never changes a verdict: it only lets a corpus entry that
// was stored with that release warn, where it would now turn red.
import {failsWhenAllReady} from './checks/recordings.js';
import type {FailureGroup} from './differences.js';

const FIRST_CHECKS = ['encoding', 'protocol', 'dom', 'hydration', 'bytes', 'separators'];
/** The words for which that release switched parts of `hydration` off, for a whole page. */
const UPDATES =
  /\b(?:use(?:Layout|Insertion)?Effect|useSyncExternalStore|useDeferredValue|componentDid(?:Mount|Catch)|getDerivedStateFromError|Activity|createPortal|ref)\b/;
const WAITS = /\b(?:lazy|Promise|async|then|throw)\b/;

export async function isAdded({check, failure, scenario}: FailureGroup): Promise<boolean> {
  if (failure.added || scenario.isAdded || !FIRST_CHECKS.includes(check)) return true;
  if (check === 'bytes' || check === 'separators')
    return !failure.symptom.startsWith('one schedule') && failsWhenAllReady(scenario);
  if (check !== 'hydration') return false;
  const {renders, plan} = scenario;
  const mentions = (words: RegExp): boolean =>
    Object.values(renders.app.graph.modules).some(({code}) => words.test(code));
  const clicks = plan.steps.some(({kind}) => kind === 'click');
  if (/loses the server's nodes|came too early/.test(failure.symptom)) return clicks || mentions(UPDATES);
  if (/never finished|a recoverable error/.test(failure.symptom))
    return (await renders.recording(plan)).errors.length > 0;
  if (!/than a client render|mishandles/.test(failure.symptom)) return false;
  if (/hoisted tags|titles/.test(failure.symptom) && mentions(UPDATES)) return true;
  return mentions(/suppressHydrationWarning/) || (clicks && (mentions(UPDATES) || mentions(WAITS)));
}
