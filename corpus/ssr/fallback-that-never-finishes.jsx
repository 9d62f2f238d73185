// The stream never ends when content of more than 500 bytes is ready but its fallback stays suspended.
// @fails react >=19.2.0 (protocol)
// @report facebook/react#37178
// @repair stuck-fallback
import {Suspense} from 'react';

const never = new Promise(() => {});

function Stuck() {
  throw never;
}

function Article({data}) {
  return <p>{data.read('article')}</p>;
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<p>Loading</p>}>
        <Suspense fallback={<Stuck />}>
          <Article data={data} />
        </Suspense>
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {article: 'word '.repeat(120)}, schedule: []};
