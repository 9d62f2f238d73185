// An element that is used in two boundaries should fail inside each of them, and leave the shell alone.
// @build production
// @fails react >=19.0.0 (html)
// @repair shared-failure
import {Suspense} from 'react';

function Stock({data}) {
  return data.read('stock');
}

function App({data}) {
  const stock = <Stock data={data} />;
  return (
    <main>
      <Suspense fallback="above">{stock}</Suspense>
      <Suspense fallback="below">{stock}</Suspense>
    </main>
  );
}

export const RSC_ENTRYPOINT = {fn: App, resources: {stock: {reject: 'The warehouse is closed'}}, schedule: ['render node']};
