// A radio button in the streamed part of a boundary that then fails stays in the page, hidden. A click on the one that
// the client renders finds it by its name, and throws.
// @checks 2
// @fails react >=18.0.0 <18.3.1 (hydration)
// @fails react >=18.3.1 (hydration, separators)
import {Suspense} from 'react';

function Wait({data, id}) {
  return data.read(id);
}

function App({data}) {
  return <div><Suspense><input type="radio" name="a" /><Wait data={data} id="a" /></Suspense></div>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['pipe', 'abort']};
