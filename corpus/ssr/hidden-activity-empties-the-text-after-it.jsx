// A text that follows such an Activity is emptied.
// @checks 2
// @fails react >=19.2.0 (hydration, invariants)
// @cause hidden-activity-hides-what-follows-it
// @react >=19.2
import {Activity, useEffect, useState} from 'react';

function Child() {
  const [x, setX] = useState(0);
  useEffect(() => setX(1), []);
  return <><Activity mode={x ? 'hidden' : 'visible'}><Activity /></Activity>a</>;
}

function App() {
  return <Child />;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: []};
