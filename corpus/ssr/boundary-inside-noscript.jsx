// A boundary inside <noscript> keeps its fallback when streamed but holds its content when buffered.
// @fails react >=18.0.0 (dom)
// @avoid late-content-in-noscript
// @repair late-content-in-noscript
import {Suspense} from 'react';

function Notice({data}) {
  return <p>{data.read('text')}</p>;
}

function App({data}) {
  return (
    <main>
      <noscript>
        <Suspense fallback={<p>Loading</p>}>
          <Notice data={data} />
        </Suspense>
      </noscript>
    </main>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {text: 'Scripts are off'}, schedule: []};
