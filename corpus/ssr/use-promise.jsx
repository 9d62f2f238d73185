// A component that unwraps two promises with use() should render the same whichever settles first.
// @react >=19
import {Suspense, use} from 'react';

function Book({data}) {
  const title = use(data.promise('title'));
  const year = use(data.promise('year'));
  return (
    <p>
      {title} ({year})
    </p>
  );
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<p>Loading</p>}>
        <Book data={data} />
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {title: 'On tides', year: '1901'},
  schedule: ['pipe', 'settle year'],
};
