// An abort calls neither onShellReady nor onShellError while the shell waits for the fallback of content that is ready.
// @react >=19
// @fails react >=19.3.0 (protocol)
// @repair abort-with-uncancelled-fallback
import {Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <div>
      <Suspense fallback={<Wait data={data} id="a" />}>
        <link rel="stylesheet" href="/a.css" precedence="default" />
      </Suspense>
    </div>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['abort']};
