// In a client render, content whose data has come stays hidden for as long as its fallback is suspended. Upstream
// may call this intended.
// @lockstep 1
// @fails react >=18.3.1 (hydration, order)
// @fails react >=19.2.0 <19.3.0 (protocol)
// @repair stuck-fallback-on-the-client
import {Suspense} from 'react';

function Wait({data, id}) {
  return data.read(id);
}

const x = new Promise(() => {});

function Child() {
  throw x;
}

function App({data}) {
  return (
    <Suspense>
      <Wait data={data} id="a" />
      <Suspense fallback={<Child />}><Wait data={data} id="b" /></Suspense>
    </Suspense>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: {reject: 'a'}, b: 'a'}, schedule: ['hydrate late']};
