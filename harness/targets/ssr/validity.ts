import {firstLineOf} from '../../case/errors.js';
import {firstChange} from '../../execution/tree-diff.js';
import type {ClientApp} from './browser/types.js';
import {clientMismatch} from './checks/client-view.js';
import {isCrash} from './checks/protocol.js';
import {bufferedPlan, type Plan} from './plan.js';
import {hasFailures} from './server/server.js';
import {NoJudgement, type Study} from './study.js';

/** Refuses a page whose buffered render is no reference. Gives a warning for one that can show little. */
export async function requireReference(study: Study): Promise<string | undefined> {
  const {shellError, endedAt} = await study.buffered();
  if (shellError) {
    if (isCrash(shellError)) return undefined;
    const message = firstLineOf(shellError.message);
    const isMeant = shellError.origin === 'planned' || (shellError.origin === 'page' && shellError.name === 'Error');
    if (!isMeant) throw new NoJudgement('invalid', `the buffered render throws: ${message}`);
    return shellError.origin === 'page' ? `the shell throws, so there is no page to compare: ${message}` : undefined;
  }
  if (endedAt !== undefined) return undefined;
  // When the renderer that cannot wait has nothing to wait for, the stream that never ends is React's fault.
  const atOnce = await study.server.render(study.app, {...bufferedPlan(study.entry.keys), renderer: 'string'});
  if (hasFailures(atOnce)) throw new NoJudgement('invalid', 'the buffered render never ends');
  return undefined;
}

/**
 * Refuses a page that is itself to blame for a difference. It costs several renders, so it is asked only once there
 * is one. `development` is the study of the build that warns of invalid nesting.
 */
export async function requireSoundPage(study: Study, development: Study, plan: Plan): Promise<void> {
  const site = await study.site();
  if (!site) return;
  const order = [...plan.ready, ...plan.steps.flatMap(step => (step.kind === 'settle' ? step.keys : []))];
  const {flaw, threw} = await development.browser.inspectNesting({...site, app: development.app}, order);
  if (flaw) throw new NoJudgement('invalid', flaw);
  const failedOnServer = (await study.recording(plan)).errors.some(({origin}) => origin === 'react');
  if (threw !== undefined && failedOnServer)
    throw new NoJudgement('invalid', `a fallback throws: ${firstLineOf(threw)}`);
  await requireRepeatable(study, site);
}

async function requireRepeatable(study: Study, site: ClientApp): Promise<void> {
  const [first, ...others] = await study.browser.renderTwice(site);
  for (const other of others) {
    const mismatch =
      first && clientMismatch(first, other, {identifierPrefix: site.entry.identifierPrefix, hasLeftovers: true});
    if (!mismatch) continue;
    throw new NoJudgement(
      'invalid',
      `the client render disagrees with itself: ${firstChange(mismatch.expected, mismatch.actual)}`,
    );
  }
}
