// Makes an `ssr` page of a recorded Flight stream. Its resources are the parts of that stream.
import type * as ReactModule from 'react';
import type {Data} from '../../ssr/app/resources.js';
import {watchHints} from '../app/hints.js';
import type {ModuleLoader} from '../app/load.js';
import type {FlightApp} from '../app/types.js';
import type {Flavour, FlightPlan} from '../plan.js';
import {bytesOfText} from '../values/bytes.js';
import {type Connection, FlightClient} from '../wire/client.js';

export interface StreamedCase {
  app: FlightApp;
  plan: FlightPlan;
  flavour: Flavour;
  /** The bytes of the stream, in order, by the key of the resource that releases them. */
  parts: Record<string, string>;
}

/** `require` is that of the page's own module, so it gives React, Flight and the case. */
export function entryPointOf(require: ModuleLoader['require'], {app, plan, flavour, parts}: StreamedCase): object {
  const {use} = require<typeof ReactModule>('react');
  // No server stands behind this page. What server functions do is for the `reply` check.
  const callServer = (): Promise<never> => new Promise(() => {});
  const client = new FlightClient({require, loadGraph: () => require}, app, plan, {
    flavour,
    marksHtml: false,
    callServer,
  });
  client.modules.release(app.modules);
  let connection: Connection | undefined;
  async function receive({push, end}: Connection, data: Data): Promise<void> {
    for (const [key, bytes] of Object.entries(parts)) {
      const arrival = data.promise(key);
      if (Reflect.get(arrival, 'status') !== 'fulfilled') await arrival;
      push(bytesOfText(bytes));
    }
    end();
  }
  function Router({data}: {data: Data}): unknown {
    if (!connection) {
      // Where a hint lands depends on when its row comes, which `ssr` would take for a fault. The `html` check covers hints.
      watchHints({require});
      void receive((connection = client.connect()), data);
    }
    return use(connection.root as Promise<unknown>);
  }
  return {fn: Router, resources: Object.fromEntries(Object.keys(parts).map(key => [key, true]))};
}
