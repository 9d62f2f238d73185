// A boundary that fails while its first part waits for a full destination brings the whole stream down.
// @fails react >=18.0.0 (protocol)
// @repair rejection-under-backpressure
import {Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <div>
      <Wait data={data} id="a">
        <Suspense>
          <Wait data={data} id="b">
            <div title={'a'.repeat(5000)}>
              <Suspense>
                <p>Tides</p>
                <Wait data={data} id="c" />
              </Suspense>
            </div>
          </Wait>
        </Suspense>
      </Wait>
    </div>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {a: 'a', b: 'b', c: {reject: 'failed'}},
  schedule: ['backpressure 1'],
};
