// After hydration, an update that suspends in a hidden Activity is never rendered again when its data has come.
// @checks 2
// @react >=19.2
// @fails react >=19.2.0 (hydration)
import {Activity, useState} from 'react';

function Wait({data, id, when}) {
  if (when) data.read(id);
  return 0;
}

function Child({data}) {
  const [x, setX] = useState(0);
  return (
    <>
      <button onClick={() => setX(1)} />
      <Activity mode="hidden"><Wait data={data} id="a" when={x} />{x ? 0 : <div />}</Activity>
    </>
  );
}

function App({data}) {
  return <Child data={data} />;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['hydrate microtask']};
