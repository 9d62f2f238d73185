// A late fallback of a nested boundary declares the boundary a second time.
// @fails react >=18.0.0 <19.0.0 (protocol, hydration)
// @fails react >=19.0.0 <19.1.0 (protocol, invariants)
// @fails react >=19.1.0 <19.2.0 (protocol, hydration, invariants)
// @fails react >=19.2.0 <19.3.0 (protocol, hydration)
// @report facebook/react#36985
// @repair nested-suspending-fallback
import {Suspense} from 'react';

function Line({data, id}) {
  return <p>{data.read(id)}</p>;
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<p>Loading</p>}>
        <Suspense fallback={<Line data={data} id="preview" />}>
          <Line data={data} id="article" />
        </Suspense>
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {preview: 'A first look', article: 'Some words'}};
