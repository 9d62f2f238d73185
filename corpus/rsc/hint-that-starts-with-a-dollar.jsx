// The strings of a resource hint are not escaped, so the client reads one that starts with a dollar sign as a reference.
// @build production
// @fails react >=19.0.0 (html)
// @avoid hint-with-a-dollar @repair dollar-in-a-hint
import {preload} from 'react-dom';

function App() {
  preload('$$assets/a.js', {as: 'script'});
  return <div />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
