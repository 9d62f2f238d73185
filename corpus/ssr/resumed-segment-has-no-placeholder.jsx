// After a prerender with large content around a waiting boundary, the resumed stream's script finds no placeholder.
// @lockstep 1 @react >=19.3
// @fails react >=19.3.1 (protocol, dom, hydration, separators)
// @repair large-prelude-before-resume
import {Suspense} from 'react';

function Wait({data, id}) {
  return data.read(id);
}

function App({data}) {
  return (
    <div>
      <Suspense fallback={'€'.repeat(3778)}>
        <Suspense>a<Wait data={data} id="a" /></Suspense>
        {'a'.repeat(4848)}
      </Suspense>
    </div>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['render prerender', 'resume']};
