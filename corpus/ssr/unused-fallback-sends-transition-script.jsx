// A ViewTransition in a fallback that is never shown adds the script for view transitions to the output. Upstream
// may call this intended.
// @lockstep 1
// @react >=19.3
// @fails react >=19.3.0 (bytes)
// @repair view-transition-in-fallback
import {Suspense, ViewTransition} from 'react';

function App() {
  return (
    <html>
      <head><Suspense><link rel="stylesheet" href="a" precedence="a" /></Suspense></head>
      <body><Suspense fallback={<ViewTransition />} /></body>
    </html>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: ['render prerender']};
