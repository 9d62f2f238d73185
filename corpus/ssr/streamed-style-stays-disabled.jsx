// A <style> streamed with media="not all" is never enabled when its boundary then fails on the server and the client renders it.
// @react >=19
// @fails react >=19.0.0 (hydration)
// @repair style-in-failed-boundary
import {Suspense} from 'react';

function Heading({data}) {
  return (
    <h1>
      <style href="heading" precedence="default">
        {'h1 {color: red}'}
      </style>
      {data.read('title')}
    </h1>
  );
}

function Stock({data}) {
  data.read('stock');
  return <p>In stock</p>;
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<p>Loading</p>}>
        <Heading data={data} />
        <Stock data={data} />
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {title: 'Offer', stock: {reject: 'the warehouse is offline'}},
  schedule: [],
};
