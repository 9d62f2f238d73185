// After late hydration, a hidden Activity never gets its content when a Profiler inside it has a promise as its child.
// React 19.2.0 throws a TypeError instead.
// @lockstep 1
// @react >=19.2
// @fails react >=19.2.0 (hydration, order)
import {Activity, Profiler} from 'react';

function Wait({data}) {
  data.read('a');
  return <Profiler>{data.promise('a')}</Profiler>;
}

function App({data}) {
  return <Activity mode="hidden"><div><Wait data={data} /></div></Activity>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['hydrate late']};
