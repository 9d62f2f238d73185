// Under a ViewTransition, an image in a fallback that is never shown makes the boundary around it arrive by script,
// though all its content is ready.
// @lockstep 1
// @react >=19.3
// @fails react >=19.3.0 (bytes)
// @repair image-in-nested-fallback
import {Suspense, ViewTransition} from 'react';

function App() {
  return <div><ViewTransition><Suspense><Suspense fallback={<img src="a" />} /></Suspense></ViewTransition></div>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: ['render prerender']};
