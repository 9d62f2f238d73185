// A store whose client snapshot differs from the server's makes React throw away the complete boundary below it and report an error.
// @checks 2
// @fails react >=18.0.0 <19.0.0 (hydration)
// @report facebook/react#26318
import {Suspense, useSyncExternalStore} from 'react';

const subscribe = () => () => {};

function App() {
  const width = useSyncExternalStore(subscribe, () => 'narrow', () => 'wide');
  return (
    <main className={width}>
      <Suspense fallback="…">
        <article>All here</article>
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}};
