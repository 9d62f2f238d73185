import {firstLineOf} from '../../case/errors.js';
import {firstChange} from '../../execution/tree-diff.js';
import type {ClientApp} from './browser/types.js';
import {clientMismatch} from './checks/client-view.js';
import {withoutExcused} from './checks/excused.js';
import {isCrash} from './checks/protocol.js';
import {bufferedPlan, type RenderPlan} from './plan.js';
import {hasFailures} from './server/server.js';
import {CannotCheck, type PageRenders} from './page-renders.js';

/** Throws when the buffered render, which all others are compared with, fails by accident. Gives a warning when the page throws in its shell on purpose. */
export async function requireReference(renders: PageRenders): Promise<string | undefined> {
  const {shellError, endedAt} = await renders.buffered();
  if (shellError) {
    if (isCrash(shellError)) return undefined;
    const message = firstLineOf(shellError.message);
    const isMeant = shellError.origin === 'planned' || (shellError.origin === 'page' && shellError.name === 'Error');
    if (!isMeant) throw new CannotCheck('invalid', `the buffered render throws: ${message}`);
    return shellError.origin === 'page' ? `the shell throws, so there is no page to compare: ${message}` : undefined;
  }
  if (endedAt !== undefined) return undefined;
  // The stream never ended. If `renderToString`, which cannot wait, renders the whole page, then nothing was pending and React is at fault.
  const atOnce = await renders.server.render(renders.app, {...bufferedPlan(renders.entry.keys), renderer: 'string'});
  if (hasFailures(atOnce)) throw new CannotCheck('invalid', 'the buffered render never ends');
  return undefined;
}

/**
 * Refuses a page that is itself to blame for a difference. It costs several renders, so it is asked only once there
 * is one. `development` is the renders of the build that warns of invalid nesting.
 */
export async function requireSoundPage(
  renders: PageRenders,
  development: PageRenders,
  plan: RenderPlan,
): Promise<void> {
  const site = await renders.site();
  if (!site) return;
  const order = [...plan.ready, ...plan.steps.flatMap(step => (step.kind === 'settle' ? step.keys : []))];
  const {flaw, threw} = await development.browser.inspectNesting({...site, app: development.app}, order);
  if (flaw) throw new CannotCheck('invalid', flaw);
  const failedOnServer = (await renders.recording(plan)).errors.some(({origin}) => origin === 'react');
  if (threw !== undefined && failedOnServer)
    throw new CannotCheck('invalid', `a fallback throws: ${firstLineOf(threw)}`);
  await requireRepeatable(renders, site);
}

async function requireRepeatable(renders: PageRenders, site: ClientApp): Promise<void> {
  const {states, excuses} = await renders.browser.renderTwice(site);
  const [first, ...others] = states.map(state => withoutExcused(state, excuses));
  const how = {identifierPrefix: site.entry.identifierPrefix, hasLeftovers: false, skipsContent: true};
  for (const other of others) {
    const mismatch = first && clientMismatch(first, other, how);
    if (!mismatch) continue;
    throw new CannotCheck(
      'invalid',
      `the client render disagrees with itself: ${firstChange(mismatch.expected, mismatch.actual)}`,
    );
  }
}
