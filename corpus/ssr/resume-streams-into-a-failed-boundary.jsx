// What was postponed inside a boundary that failed in the prerender is streamed on resume, and its inline script throws.
// @react >=19.2
// @fails react >=19.2.0 (protocol)
// @repair resumed-in-failed-boundary
import {Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <Suspense>
      <Wait data={data} id="a" />
      <Suspense>
        <div>
          <Wait data={data} id="b" />
        </div>
      </Suspense>
    </Suspense>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {a: {reject: 'failed'}, b: 'b'},
  schedule: ['render prerender', 'settle a', 'resume'],
};
