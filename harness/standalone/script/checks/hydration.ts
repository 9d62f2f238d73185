import type {StartRender} from '../../../targets/ssr/server/renderers/types.js';
import {Visit} from '../client.js';
import {renderBothWays} from '../streams.js';
import type {Bug} from '../types.js';
import {compare, conclude, fail} from '../verdict.js';

/** What React reports for a boundary that the server had to leave to the client. */
const LEFT_TO_CLIENT = /could not finish this|Switched to client rendering|#419/;

/** Without what a client render spells otherwise by design: ids, styles, and form state as attributes. */
function comparable({tab}: Visit): string[] {
  // What was streamed for a boundary that then failed stays behind, hidden.
  for (const orphan of tab.document.querySelectorAll('[hidden][id*="S:"], svg[aria-hidden][id*="S:"]')) orphan.remove();
  return tab.look().map(line =>
    line
      .replace(/[:«_][\w-]*?[rR]_?[\da-vH]+[:»_]/g, 'id')
      .replace(/ style="(.*?)"/, (_, style: string) => ` style="${style.replace(/ |;$/g, '')}"`)
      .replace(/ (?:value|checked|selected)="[^"]*"/g, ''),
  );
}

export async function reproduce(bug: Bug, renderer: StartRender): Promise<void> {
  for (const [name, stream] of Object.entries(await renderBothWays(bug, renderer))) {
    const {plan, recording} = stream;
    if (recording.calls.end === 0) continue;
    const hydrated = await new Visit(bug, stream).play(plan);
    const rendered = await new Visit(bug, stream).renderOnClient(hydrated.earlyClicks);
    const serverFailed = recording.errors.length > 0;
    const isPlanned = (error: string): boolean =>
      serverFailed && (LEFT_TO_CLIENT.test(error) || recording.errors.some(({message}) => error.includes(message)));
    const [error] = hydrated.tab.errors.filter(text => !isPlanned(text) && !rendered.tab.errors.includes(text));
    const lost = bug.message.includes("server's nodes")
      ? hydrated.serverElements.filter(element => !element.isConnected)
      : [];
    if (error) fail(`the ${name} page hydrates with an error, ${error}`);
    else if (lost[0]) fail(`hydration replaces the <${lost[0].localName}> of the ${name} page`);
    else if (
      compare(`the ${name} page, hydrated, is not the client render`, comparable(rendered), comparable(hydrated))
    ) {
      for (const visit of [rendered, hydrated]) await visit.clickAll();
      compare(
        `the ${name} page responds to clicks otherwise than a client render`,
        comparable(rendered),
        comparable(hydrated),
      );
    }
  }
  conclude();
}
