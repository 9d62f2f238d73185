// A boundary inside a fallback is still completed after that fallback has gone, and its inline script throws.
// @fails react >=18.0.0 <19.1.0 (protocol)
// @fails react >=19.2.0 <19.3.0 (protocol)
// @avoid boundary-in-fallback
// @repair boundary-in-fallback
import {Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <Suspense
      fallback={
        <Suspense>
          <Wait data={data} id="a" />
        </Suspense>
      }>
      <Wait data={data} id="a" />
    </Suspense>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: []};
