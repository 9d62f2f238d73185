// Text typed into a controlled field before hydration is wiped by the first update.
// @checks 2
// @fails react >=18.0.0 (hydration)
// @report facebook/react#26974
import {useEffect, useState} from 'react';

function App() {
  const [town, setTown] = useState('');
  const [ready, setReady] = useState(false);
  useEffect(() => setReady(true), []);
  return (
    <div data-ready={ready}>
      <input id="town" value={town} onChange={event => setTown(event.target.value)} />
    </div>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: ['pipe', 'type 1 Bern', 'hydrate']};
