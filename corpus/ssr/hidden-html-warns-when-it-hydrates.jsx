// In development, server HTML that React has hidden behind a fallback warns of a mismatch when it hydrates, for the
// style attribute that React itself gave it.
// @checks 2
// @fails react >=19.0.0 <19.2.0 (invariants)
// @fails react >=19.2.0 (hydration)
// @cause hidden-text-mismatches-when-it-hydrates @repair hydration-behind-a-fallback
import {Suspense, useEffect, useState} from 'react';

function Wait({data, id}) {
  return data.read(id);
}

function Child({children}) {
  const [x, setX] = useState(0);
  useEffect(() => setX(1));
  return x && <div>{children}</div>;
}

function App({data}) {
  return <Suspense><Suspense><div /></Suspense><Child><Wait data={data} id="a" /></Child></Suspense>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['hydrate late']};
