// After a boundary has failed under backpressure, React ends the stream and then goes on writing to it.
// @fails react >=18.0.0 <19.0.0 (protocol)
// @repair failure-under-backpressure
import {Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <>
      <Suspense>
        <Wait data={data} id="b" />
        <Wait data={data} id="a" />
      </Suspense>
      <Suspense>
        <Wait data={data} id="a">
          {'a'.repeat(700)}
        </Wait>
      </Suspense>
      <Suspense>
        <Wait data={data} id="a">
          {'a'.repeat(700)}
        </Wait>
      </Suspense>
    </>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a', b: {reject: 'failed'}}, schedule: ['backpressure 1']};
