// When a boundary suspends again, React empties the server's text in a boundary inside it to hide it, and then takes
// that for a mismatch.
// @checks 2
// @fails react >=19.0.0 <19.2.0 (invariants)
// @fails react >=19.2.0 (hydration)
// @repair hydration-behind-a-fallback
import {Suspense, useEffect, useState} from 'react';

function Child({children}) {
  const [x, setX] = useState(0);
  useEffect(() => setX(1));
  return x && <div>{children}</div>;
}

function Wait({data, id}) {
  return data.read(id);
}

function App({data}) {
  return <Suspense><Child><Wait data={data} id="a" /></Child><Suspense>a</Suspense></Suspense>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['hydrate late']};
