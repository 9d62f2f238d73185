// Content that streams in while a boundary around it has suspended again is revealed, and shows beside that fallback.
// @checks 2
// @fails react >=18.0.0 (invariants)
import {Suspense, useState} from 'react';

function Wait({data, id}) {
  data.read(id);
  return <p />;
}

function More({data}) {
  const [isAsked, ask] = useState(false);
  if (isAsked) data.read('a');
  return <button onClick={() => ask(true)} />;
}

function App({data}) {
  return (
    <div>
      <Suspense><More data={data} /><Suspense><Wait data={data} id="b" /></Suspense></Suspense>
    </div>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {a: 'a', b: 'b'},
  schedule: ['pipe', 'hydrate late', 'click 1', 'settle b'],
};
