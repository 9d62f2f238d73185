// When an Activity is hidden while another inside it has not hydrated, React does not see where the inner one ends, and
// hides all that follows in the same parent.
// @checks 2
// @react >=19.2
// @fails react >=19.2.0 (hydration)
import {Activity, useEffect, useState} from 'react';

function Child() {
  const [x, setX] = useState(0);
  useEffect(() => setX(1), []);
  return <><Activity mode={x ? 'hidden' : 'visible'}><Activity /></Activity><div /></>;
}

function App() {
  return <Child />;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: []};
