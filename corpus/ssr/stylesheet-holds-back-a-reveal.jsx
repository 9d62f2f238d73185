// Late content that needs a stylesheet should appear once the stylesheet has loaded, with the link in the head.
// @react >=19
// @fails react >=19.1.0 <19.2.0 (hydration)
import {Suspense} from 'react';

function Card({data}) {
  return (
    <section>
      <link rel="stylesheet" href="/card.css" precedence="default" />
      <p>{data.read('text')}</p>
    </section>
  );
}

function App({data}) {
  return (
    <html>
      <head />
      <body>
        <Suspense fallback={<p>Loading</p>}>
          <Card data={data} />
        </Suspense>
      </body>
    </html>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {text: 'Welcome'},
  schedule: ['hold styles', 'pipe', 'settle text', 'hydrate', 'load styles'],
};
