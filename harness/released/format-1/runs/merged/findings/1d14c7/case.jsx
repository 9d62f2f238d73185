// @lockstep 1 @recorded {"react":"19.3.1","dom":"jsdom"}
import {Suspense} from 'react';

function Wait({data}) {
  data.read('a');
  return <meta charSet="a" />;
}

function App({data}) {
  return <div><Suspense><Wait data={data} /></Suspense></div>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: []};
