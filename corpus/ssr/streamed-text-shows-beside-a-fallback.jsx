// Streamed text also shows beside the fallback when an update of the root has made the outer boundary suspend.
// @checks 2
// @fails react >=18.3.1 <19.0.0 (separators)
// @fails react >=19.0.0 (invariants, separators)
// @cause streamed-content-shows-beside-a-fallback
import {Suspense, use} from 'react';

function Wait({data, id}) {
  return data.read(id);
}

function Wait2({data, id, when, children}) {
  if (when) use(data.promise(id));
  return children;
}

function App({data}) {
  return (
    <div>
      <Suspense>
        <Wait2 data={data} id="a" when={data.round}><Suspense><Wait data={data} id="a" /></Suspense></Wait2>
      </Suspense>
    </div>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['hydrate late', 'update']};
