// @lockstep 1 @recorded {"react":"19.3.1","dom":"jsdom"}
import {Suspense} from 'react';

function Wait({data, id}) {
  return data.read(id);
}

function App({data}) {
  return <Suspense><Wait data={data} id="a" /></Suspense>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: []};
