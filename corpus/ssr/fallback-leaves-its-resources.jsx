// Output taken when all is ready holds the resources of a fallback that it does not show, but only if the content waited.
// Upstream may call this intended.
// @react >=19
// @fails react >=19.0.0 (bytes)
import {Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <div>
      <Suspense fallback={<link rel="stylesheet" href="/a.css" precedence="default" />}>
        <Wait data={data} id="a" />
      </Suspense>
    </div>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: []};
