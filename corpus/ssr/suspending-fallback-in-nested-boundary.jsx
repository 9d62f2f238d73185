// A late fallback of a nested boundary declares the boundary a second time (up to 19.2), or is still streamed after its large content and makes an inline script throw (19.3).
// @fails react >=18.0.0 <19.1.0 (protocol)
// @fails react >=19.1.0 <19.3.0 (hydration, protocol)
// @fails react >=19.3.0 (protocol)
// @report facebook/react#36985
// @avoid suspending-fallback-of-large-content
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

export const SSR_ENTRYPOINT = {fn: App, resources: {preview: 'A first look', article: 'word '.repeat(120)}};
