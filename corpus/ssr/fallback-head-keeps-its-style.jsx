// A style in the head of a fallback document stays after the client has rendered the real one. Upstream may call this intended.
// @react >=19.1
// @fails react >=19.1.0 (hydration)
// @repair script-in-fallback-head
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
            <style>{'p {top: 0}'}</style>
          </head>
          <body />
        </html>
      }>
      <Wait data={data} id="a">
        <html>
          <head />
          <body />
        </html>
      </Wait>
    </Suspense>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: {reject: 'failed'}}, schedule: []};
