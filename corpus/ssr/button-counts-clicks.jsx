// A button that arrives late should count clicks after hydration. Its inline style is spelt differently by server and client.
import {Suspense, useState} from 'react';

function Counter({data}) {
  const [count, setCount] = useState(0);
  return (
    <button type="button" style={{marginTop: 4, color: 'red'}} onClick={() => setCount(count + 1)}>
      {data.read('label')}: {count}
    </button>
  );
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<p>Loading</p>}>
        <Counter data={data} />
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {label: 'Likes'}, schedule: ['pipe', 'hydrate']};
