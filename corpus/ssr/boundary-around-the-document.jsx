// A Suspense boundary above <html> streams a broken document that never shows its content.
// @fails react >=18.0.0 <19.0.0 (dom, hydration, protocol)
// @fails react >=19.0.0 <19.1.0 (bytes, dom, hydration)
// @report facebook/react#32069
// @avoid boundary-around-document
// @repair boundary-around-document
import {Suspense} from 'react';

function Page({data}) {
  return (
    <html lang="en">
      <head />
      <body>
        <p>{data.read('text')}</p>
      </body>
    </html>
  );
}

function App({data}) {
  return (
    <Suspense
      fallback={
        <html lang="en">
          <head />
          <body />
        </html>
      }>
      <Page data={data} />
    </Suspense>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {text: 'Light rain'}, schedule: []};
