// A resumed prerender that is stopped while a boundary's content still waits fails with "It should not be possible to
// postpone at the root".
// @react >=19.2
// @checks 2
// @fails react >=19.2.0 (protocol)
// @avoid second-prerender @repair second-prerender
import {Suspense} from 'react';

function Wait({data, id}) {
  return data.read(id);
}

function App({data}) {
  return (
    <div>
      <Suspense>
        <Wait data={data} id="a" />
      </Suspense>
    </div>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['render prerender', 'resume prerender', 'resume']};
