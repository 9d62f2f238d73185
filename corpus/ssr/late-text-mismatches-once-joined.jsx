// A text that streams in beside another has no separator, so the page mismatches once a script has called normalize().
// @checks 2
// @fails react >=18.2.0 (hydration, separators)
// @repair joined-late-text
import {Suspense} from 'react';

function Wait({data, id}) {
  return data.read(id);
}

function App({data}) {
  return (
    <div>
      <Suspense>
        a<Wait data={data} id="a" />
      </Suspense>
    </div>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['pipe', 'settle a', 'normalize']};
