// With a boundary around the document, renderToString leaves out what is in the head.
// @react >=19.1
// @fails react >=19.2.0 (dom, hydration)
// @repair document-boundary-in-string
import {Suspense} from 'react';

function App() {
  return (
    <Suspense>
      <html>
        <head>
          <style />
        </head>
        <body />
      </html>
    </Suspense>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: ['render string']};
