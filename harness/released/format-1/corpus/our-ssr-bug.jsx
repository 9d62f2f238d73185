// Fails the separators check: needless text separators depend on what suspended.
// @lockstep 1
// @fails react >=19.3.1 (separators)
import {Suspense} from 'react';

function Wait({data, id}) {
  return data.read(id);
}

function App({data}) {
  return <Suspense><Wait data={data} id="a" /></Suspense>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: []};
