// A nested boundary that is flushed before its fallback has rendered gets a placeholder, which is gone when that
// fallback is streamed.
// @lockstep 1
// @fails react >=19.1.0 <19.2.0 (hydration)
// @fails react >=19.2.0 (protocol)
// @repair fallback-behind-the-shell
import {Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <div>
      <Wait data={data} id="a" />
      <Suspense>
        <Wait data={data} id="b"><Suspense><Suspense><Wait data={data} id="c" /></Suspense></Suspense></Wait>
      </Suspense>
    </div>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {a: 'a', b: 'a', c: 'a'},
  schedule: ['chunks 1', 'pipe', 'settle b a'],
};
