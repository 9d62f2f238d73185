// A boundary whose data fails on the server should be rendered by the client, and its neighbour should not be disturbed.
import {Suspense} from 'react';

function Line({data, id}) {
  return <p>{data.read(id)}</p>;
}

function Stock({data}) {
  data.read('stock');
  return <p>In stock</p>;
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<p>Loading the offer</p>}>
        <Line data={data} id="price" />
        <Stock data={data} />
      </Suspense>
      <Suspense fallback={<p>Loading the review</p>}>
        <Line data={data} id="review" />
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {price: '3.50', stock: {reject: 'the warehouse is offline'}, review: 'Good value'},
  schedule: [],
};
