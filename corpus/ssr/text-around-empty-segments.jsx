// Two texts should stay two nodes when the late parts between them turn out to render nothing.
// @report facebook/react#24637
import {Suspense} from 'react';

function Late({data, id}) {
  return data.read(id);
}

function App({data}) {
  return (
    <p>
      <Suspense fallback="…">
        high
        <Late data={data} id="nothing" />
        <Late data={data} id="empty" />
        tide
      </Suspense>
    </p>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {nothing: null, empty: ''}, schedule: []};
