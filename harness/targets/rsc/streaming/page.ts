import type {Step} from '../../../case/schedule.js';
import {bundleScript} from '../../../execution/script.js';
import type {App} from '../../ssr/app/types.js';
import type {FlightApp} from '../app/types.js';
import type {Flavour, FlightPlan} from '../plan.js';
import {clientEntryOf} from '../wire/client.js';
import type {Wire} from '../wire/types.js';
import type {StreamedCase} from './adapter.page.js';

const ADAPTER = 'flight-adapter';

/** An `ssr` page that renders a recorded Flight stream, and the schedule that gives it the rows between the `html` steps. */
export function streamedPage(
  app: FlightApp,
  plan: FlightPlan,
  {writes}: Wire,
): {app: App; clientApp: App; schedule: Step[]} {
  const parts: Record<string, string> = {};
  const schedule = plan.steps.flatMap((step, index): Step[] => {
    if (step.kind === 'html') return [step.step];
    const bytes = (writes[index] ?? []).map(({text}) => text).join('');
    if (bytes === '') return [];
    const keys = [`rows${Object.keys(parts).length + 1}`];
    parts[keys[0] as string] = bytes;
    return [
      {kind: 'settle', keys, gap: 'none'},
      {kind: 'supply', keys},
    ];
  });
  // `ssr` renders a page many times with one Flight client, which would remember its chunks. So every module is there at once.
  const modes = plan.modes.filter(mode => mode === 'bundle named' || mode === 'bundle proxy');
  const appFor = (flavour: Flavour): App => {
    const streamed: StreamedCase = {
      app: {...app, graph: {entry: app.graph.entry, modules: {}}},
      plan: {...plan, modes},
      flavour,
      parts,
    };
    const code = `${bundleScript('harness/targets/rsc/streaming/adapter.page.js').text}
      // Named here, so that the page is given it: () => require('${clientEntryOf(flavour)}')
      exports.SSR_ENTRYPOINT = pageExports.entryPointOf(require, ${JSON.stringify(streamed)});`;
    return {...app, graph: {entry: ADAPTER, modules: {...app.graph.modules, [ADAPTER]: {code, imports: {}}}}};
  };
  return {app: appFor(plan.flavour), clientApp: appFor('browser'), schedule};
}
