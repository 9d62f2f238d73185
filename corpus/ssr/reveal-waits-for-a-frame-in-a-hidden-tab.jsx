// In a tab that gets no animation frames, streamed content is never revealed.
// @checks 2
// @fails react >=19.2.0 (dom, hydration)
// @report facebook/react#36741
// @avoid hidden-tab @repair reveal-in-hidden-tab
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

export const SSR_ENTRYPOINT = {fn: App, resources: {price: '3.50'}, schedule: ['hide tab', 'pipe', 'settle price']};
