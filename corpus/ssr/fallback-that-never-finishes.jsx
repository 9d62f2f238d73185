// The stream never ends when content of more than 500 bytes is ready but its fallback stays suspended.
// @fails react >=18.2.0 <19.2.0 (separators)
// @fails react >=19.2.0 (protocol)
// @report facebook/react#37178
// @repair stuck-fallback
import {Suspense} from 'react';

const never = new Promise(() => {});

function Stuck() {
  throw never;
}

function Article({data}) {
  return data.read('article');
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<p>Loading</p>}>
        <Suspense fallback={<Stuck />}>
          <p>
            <Article data={data} />
          </p>
        </Suspense>
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {article: 'word '.repeat(98)}, schedule: []};
