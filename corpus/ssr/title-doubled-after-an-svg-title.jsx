// A title that streams in after the <title> of an SVG is not found by hydration, which adds a second one.
// @react >=19
// @fails react >=19.0.0 (hydration)
// @repair title-in-svg
import {Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <div>
      <svg>
        <title>Chart</title>
      </svg>
      <Suspense>
        <Wait data={data} id="a">
          <title>Tides</title>
        </Wait>
      </Suspense>
    </div>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: []};
