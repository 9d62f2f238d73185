import {allReadyPlan} from '../../../targets/ssr/plan.js';
import type {StartRender} from '../../../targets/ssr/server/renderers/types.js';
import type {Recording} from '../../../targets/ssr/server/types.js';
import {Visit} from '../client.js';
import {serve} from '../server.js';
import {renderBothWays} from '../streams.js';
import type {Bug} from '../types.js';
import {conclude, fail} from '../verdict.js';

function checkCalls(name: string, {calls, errors, uncaught, wroteAfterEnd}: Recording, buffered: Recording): void {
  const isWhole =
    calls.onShellError > 0 ? calls.onShellReady === 0 : calls.onShellReady * calls.onAllReady * calls.end > 0;
  if (!isWhole || wroteAfterEnd || Object.values(calls).some(count => count > 1)) {
    fail(
      `each callback should fire once, and the stream should end; the ${name} render has ${JSON.stringify({...calls, wroteAfterEnd})}`,
    );
  }
  const isReacts = (error: Recording['errors'][number]): boolean =>
    error.origin !== 'planned' &&
    (error.name !== 'Error' || !buffered.errors.some(({message}) => message === error.message));
  for (const error of [...uncaught, ...errors.filter(isReacts)])
    fail(`the ${name} render throws ${error.name}: ${error.message}`);
}

export async function reproduce(bug: Bug, renderer: StartRender): Promise<void> {
  const streams = await renderBothWays(bug, renderer);
  const buffered = streams.buffered.recording;
  checkCalls('all-ready', await serve(bug, bug.source, allReadyPlan(streams.streamed.plan), renderer), buffered);
  for (const [name, stream] of Object.entries(streams)) {
    checkCalls(name, stream.recording, buffered);
    const {tab} = await new Visit(bug, stream).play(stream.plan);
    for (const error of tab.errors) if (error.startsWith('an inline script')) fail(`on the ${name} page, ${error}`);
  }
  conclude();
}
