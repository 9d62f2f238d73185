// The first Web stream that needs the view transition script detaches React's only copy of it, so later ones lack it.
// @react >=19.3
// @fails react >=19.3.0 (bytes)
// @repair view-transition-on-web-stream
import {Suspense, ViewTransition} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <div>
      <Suspense>
        <ViewTransition>
          <Wait data={data} id="a" />
        </ViewTransition>
      </Suspense>
    </div>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['render readable']};
