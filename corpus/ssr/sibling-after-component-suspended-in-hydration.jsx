// In development, the sibling after a component that suspends during hydration raises a false mismatch as an uncaught error.
// @fails react >=18.0.0 <18.2.0 (hydration)
// @report facebook/react#24384
import {Suspense} from 'react';

function Forecast({data}) {
  return <p>{data.read('text')}</p>;
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<p>Loading</p>}>
        <Forecast data={data} />
        <div>Updated hourly</div>
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {text: 'Light rain'},
  schedule: ['pipe', 'settle text', 'hydrate transition microtask'],
};
