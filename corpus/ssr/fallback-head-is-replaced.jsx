// The head of a fallback document should give way to the real one, which the client renders after the server has failed.
// @react >=19.1
import {Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <Suspense
      fallback={
        <html>
          <head>
            <base target="_self" />
          </head>
          <body />
        </html>
      }>
      <html>
        <head />
        <body>
          <Wait data={data} id="a" />
        </body>
      </html>
    </Suspense>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: {reject: 'failed'}}, schedule: []};
