// The observer of a fragment's ref never hears of children that hydrate later, in a boundary of their own.
// @react >=19.3
// @checks 2
// @fails react >=19.3.0 (hydration)
// @avoid fragment-observer @repair fragment-observer
import {Fragment, Suspense, useEffect, useRef} from 'react';

function App() {
  const own = useRef(null);
  useEffect(() => own.current.observeUsing({observe: node => node.setAttribute('data-observed', ''), unobserve() {}}), []);
  return (
    <Fragment ref={own}>
      <Suspense>
        <div />
      </Suspense>
    </Fragment>
  );
}

export const SSR_ENTRYPOINT = {fn: App, schedule: []};
