// A client render shows this fallback while the stylesheet loads, and keeps its script. Hydration rightly has no such script.
// @react >=19
import {Suspense} from 'react';

function App() {
  return (
    <div>
      <Suspense fallback={<script async src="/a.js" />}>
        <link rel="stylesheet" href="/a.css" precedence="default" />
      </Suspense>
    </div>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: []};
