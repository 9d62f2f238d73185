// The late fallback of a nested boundary is still streamed after its large content, and makes an inline script throw.
// @react >=19.3
// @fails react >=19.3.0 (protocol)
// @avoid suspending-fallback-of-large-content @repair fallback-of-large-content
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
