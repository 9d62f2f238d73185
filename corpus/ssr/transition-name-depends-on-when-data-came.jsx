// Without startViewTransition, React's temporary view-transition-name stays on an element that was there for a
// transition, and not on one that came later.
// @checks 2
// @react >=19.3
// @fails react >=19.3.0 (order)
// @cause transition-name-left-without-browser-support
import {Suspense, ViewTransition} from 'react';

function Wait({data}) {
  data.read('a');
  return <ViewTransition><div /></ViewTransition>;
}

function App({data}) {
  return <Suspense><Wait data={data} /></Suspense>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['update transition']};
