// Three nested boundaries should end as the same page, even when the innermost is ready first.
import {Suspense} from 'react';

function Line({data, id}) {
  return <p>{data.read(id)}</p>;
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<p>Loading the article</p>}>
        <Line data={data} id="article" />
        <Suspense fallback={<p>Loading the comment</p>}>
          <Line data={data} id="comment" />
          <Suspense fallback={<p>Loading the reply</p>}>
            <Line data={data} id="reply" />
          </Suspense>
        </Suspense>
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {reply: 'Thanks', comment: 'Well put', article: 'On tides'},
  schedule: [],
};
