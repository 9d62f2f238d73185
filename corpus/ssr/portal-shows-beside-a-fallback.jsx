// When a boundary suspends again, a portal stays visible if an element stands between the two.
// @checks 2
// @fails react >=18.0.0 <19.3.0 (invariants)
import {Suspense, useEffect, useState} from 'react';
import {createPortal} from 'react-dom';

function Panel({data}) {
  const [mounted, setMounted] = useState(false);
  useEffect(() => setMounted(true), []);
  if (data.round > 0) data.read('a');
  return <div>{mounted && createPortal(<aside />, document.body)}</div>;
}

function App({data}) {
  return (
    <Suspense>
      <Panel data={data} />
    </Suspense>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['settle a', 'pipe', 'hydrate late', 'update']};
