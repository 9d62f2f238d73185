// The leading newline of text from a component in <pre> is lost when buffered but kept when streamed.
// @fails react >=18.0.0 <18.2.0 (dom, hydration)
// @fails react >=18.2.0 (dom, hydration, separators)
// @avoid indirect-newline-in-pre
// @repair newline-in-pre
import {Suspense} from 'react';

function Code({data}) {
  return data.read('code');
}

function App({data}) {
  return (
    <main>
      <Suspense fallback={<p>Loading</p>}>
        <pre>
          <Code data={data} />
        </pre>
      </Suspense>
    </main>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {code: '\nlet x;'}, schedule: []};
