// A radio button is also left behind when its boundary fails because its data is rejected.
// @checks 2
// @fails react >=18.0.0 (hydration)
// @cause radio-button-left-in-an-unfinished-segment
import {Suspense} from 'react';

function Wait({data, id}) {
  return data.read(id);
}

function App({data}) {
  return <div><Suspense><input type="radio" name="a" /><Wait data={data} id="a" /></Suspense></div>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: {reject: 'a'}}, schedule: []};
