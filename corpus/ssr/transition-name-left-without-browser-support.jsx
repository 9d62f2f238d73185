// In a browser without startViewTransition, as every page of this harness is, an update leaves React's temporary
// view-transition-name in the element's style.
// @lockstep 1
// @react >=19.3
// @fails react >=19.3.0 (hydration)
import {Suspense, ViewTransition, lazy, useDeferredValue} from 'react';

const x = new WeakMap();

function Wait({data, id, children}) {
  const y = data.promise(id);
  if (!x.has(y))
    x.set(
      y,
      lazy(() => y.then(() => ({default: z => z.children}))),
    );
  const Child = x.get(y);
  return <Child>{children}</Child>;
}

function App({data}) {
  return (
    <Suspense>
      <Wait data={data} id="a"><ViewTransition>{useDeferredValue('a', 'b')}<div /></ViewTransition></Wait>
    </Suspense>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: []};
