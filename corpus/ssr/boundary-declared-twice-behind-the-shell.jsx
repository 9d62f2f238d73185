// A nested boundary that is flushed before its fallback has rendered is declared twice, and its content never shows.
// @fails react >=18.0.0 <19.1.0 (dom, hydration, protocol)
// @repair fallback-behind-the-shell
import {Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <>
      <Suspense>
        <Wait data={data} id="a">
          <Suspense>
            <p>Tides</p>
            <Wait data={data} id="b" />
          </Suspense>
        </Wait>
      </Suspense>
      <Wait data={data} id="a" />
    </>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a', b: 'b'}, schedule: []};
