import {isUtf8} from 'node:buffer';
import {allReadyPlan, type Plan} from '../../../targets/ssr/plan.js';
import type {StartRender} from '../../../targets/ssr/server/renderers/types.js';
import {outputOf, serve} from '../server.js';
import {renderBothWays} from '../streams.js';
import type {Bug} from '../types.js';
import {compare, conclude, fail} from '../verdict.js';

function checkEncoding(name: string, bytes: Buffer): void {
  const at = bytes.indexOf(0);
  if (at >= 0)
    fail(`the ${name} output has a NUL at byte ${at}: ${bytes.subarray(Math.max(0, at - 9), at + 9).toString('hex')}`);
  if (!isUtf8(bytes)) fail(`the ${name} output is not valid UTF-8`);
}

/** The checks that need only the server's bytes. */
export async function reproduce(bug: Bug, renderer: StartRender): Promise<void> {
  const {buffered, streamed} = await renderBothWays(bug, renderer);
  const bytesUnder = async (plan: Plan): Promise<Buffer> => outputOf(await serve(bug, bug.source, plan, renderer));
  const outputs = {
    buffered: outputOf(buffered.recording),
    streamed: outputOf(streamed.recording),
    'all-ready': await bytesUnder(allReadyPlan(streamed.plan)),
  };
  const lines = (bytes: Buffer): string[] => bytes.toString().replaceAll('\0', '').split(/(?=<)/);
  const withoutSeparators = (bytes: Buffer): string[] =>
    lines(bytes).join('').replaceAll('<!-- -->', '').split(/(?=<)/);

  if (bug.check === 'encoding') for (const [name, bytes] of Object.entries(outputs)) checkEncoding(name, bytes);
  else {
    const view = bug.check === 'separators' ? lines : withoutSeparators;
    compare(
      'output taken when all is ready depends on what suspended',
      view(outputs.buffered),
      view(outputs['all-ready']),
    );
    compare(
      'one schedule gives two different streams',
      lines(outputs.streamed),
      lines(await bytesUnder(streamed.plan)),
    );
  }
  conclude();
}
