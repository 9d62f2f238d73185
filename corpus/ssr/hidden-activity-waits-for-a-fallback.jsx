// A hidden Activity never gets its content when a fallback inside it stays suspended, even once that content is ready.
// @react >=19.2
// @fails react >=19.2.0 (hydration, order)
// @repair stuck-fallback-in-hidden-activity
import {Activity, Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

const never = new Promise(() => {});

function Stuck() {
  throw never;
}

function App({data}) {
  return (
    <Activity mode="hidden">
      <div>
        <Suspense fallback={<Stuck />}>
          <Wait data={data} id="a" />
        </Suspense>
      </div>
    </Activity>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['hydrate late']};
