// An abort never ends the stream while a fallback waits whose own boundary has already failed, or has finished with
// large content.
// @lockstep 1
// @fails react >=19.3.0 (protocol)
// @repair abort-misses-fallback
import {Suspense} from 'react';

function Wait({data, id}) {
  return data.read(id);
}

function App({data}) {
  return <Suspense fallback={<Suspense><Wait data={data} id="a" /></Suspense>}><Wait data={data} id="b" /></Suspense>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a', b: {reject: 'a'}}, schedule: ['settle b', 'abort']};
