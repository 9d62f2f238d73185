// onAllReady fires twice when the last content to finish cancels a fallback that is still suspended.
// @fails react >=19.2.0 <19.3.0 (protocol)
// @report facebook/react#36287
// @repair cancelled-fallback
import {Suspense} from 'react';

function Line({data, id}) {
  return <p>{data.read(id)}</p>;
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<Line data={data} id="preview" />}>
        <Line data={data} id="article" />
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {preview: 'A first look', article: 'The full story'},
  schedule: ['pipe', 'settle article'],
};
