import {passivePlan} from '../../../targets/ssr/plan.js';
import type {StartRender} from '../../../targets/ssr/server/renderers/types.js';
import {Visit} from '../client.js';
import {renderBothWays, type Stream} from '../streams.js';
import type {Bug} from '../types.js';
import {compare, conclude} from '../verdict.js';

export async function reproduce(bug: Bug, renderer: StartRender): Promise<void> {
  const {buffered, streamed} = await renderBothWays(bug, renderer);
  const look = async (stream: Stream): Promise<string[]> =>
    (await new Visit(bug, stream).play(passivePlan(stream.plan))).tab.look();
  compare(
    'once its inline scripts have run, the streamed page is not the buffered one',
    await look(buffered),
    await look(streamed),
  );
  conclude();
}
