// A <meta charSet> that is rendered after the shell never reaches the stream. Upstream may call this intended.
// @react >=19
// @fails react >=19.0.0 (dom)
// @repair late-charset
import {Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <div>
      <Suspense>
        <Wait data={data} id="a">
          <meta charSet="utf-8" />
        </Wait>
      </Suspense>
    </div>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: []};
