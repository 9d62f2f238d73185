// A nested boundary that is flushed before its fallback has rendered is declared twice, and its content never shows.
// @fails react >=18.0.0 <18.2.0 (dom, hydration, protocol)
// @fails react >=18.2.0 <19.1.0 (dom, hydration, protocol, separators)
// @fails react >=19.1.0 (separators)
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
            Tides
            <Wait data={data} id="b" />
          </Suspense>
        </Wait>
      </Suspense>
      <Wait data={data} id="a" />
    </>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a', b: 'b'}, schedule: []};
