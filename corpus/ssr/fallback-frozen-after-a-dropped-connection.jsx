// When the connection drops after the shell, the client never renders the boundary that was still pending.
// @checks 2
// @fails react >=18.0.0 <19.1.0 (hydration)
// @report facebook/react#31620
import {Suspense} from 'react';

function Price({data}) {
  return <b>{data.read('price')}</b>;
}

function App({data}) {
  return (
    <p>
      <Suspense fallback="…">
        <Price data={data} />
      </Suspense>
    </p>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {price: '3.50'}, schedule: ['pipe', 'hydrate', 'disconnect']};
