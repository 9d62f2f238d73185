// renderToString leaves out the marks of view transitions by design, also on hoisted tags and where <noscript> makes
// them text.
// @react >=19.3
import {ViewTransition} from 'react';

function App() {
  return <main><ViewTransition><p /><meta name="a" /></ViewTransition><noscript><ViewTransition><div /></ViewTransition></noscript></main>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: ['render string']};
