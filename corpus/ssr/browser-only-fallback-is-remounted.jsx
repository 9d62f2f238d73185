// The server's fallback for browser-only content is replaced by an equal one when the client then waits for its data.
// @react >=19.3
// @checks 2
// @fails react >=19.3.0 (hydration)
// @report facebook/react#37620
import {Suspense, use} from 'react';
import {browser} from 'react-dom';

function Drafts({data}) {
  use(browser());
  return <p>{use(data.promise('drafts'))}</p>;
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<progress />}>
        <Drafts data={data} />
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {drafts: 'two drafts'}, schedule: ['pipe', 'hydrate late', 'supply drafts']};
