// A prerender never ends while a fallback is suspended, even when the content is ready and the fallback will not be shown.
// Upstream may call this intended.
// @react >=19
// @fails react >=19.0.0 (protocol)
// @repair stuck-fallback-in-prerender
import {Suspense} from 'react';

const never = new Promise(() => {});

function Stuck() {
  throw never;
}

function App() {
  return <Suspense fallback={<Stuck />}>Ready</Suspense>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: ['render prerender']};
