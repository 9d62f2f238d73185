// A later change of defaultChecked changes a hydrated checkbox, and not one rendered on the client.
// @checks 2
// @fails react >=18.0.0 <19.0.0 (hydration)
// @report facebook/react#27401
import {useState} from 'react';

function App() {
  const [usual, setUsual] = useState(false);
  return (
    <div>
      <input type="checkbox" defaultChecked={usual} />
      <button onClick={() => setUsual(true)}>make it the default</button>
    </div>
  );
}

export const SSR_ENTRYPOINT = {fn: App, schedule: []};
