// A prerender leaves out a script's preload when a fallback that is never shown holds that script.
// Upstream may call this intended.
// @lockstep 1 @react >=19.3
// @fails react >=19.3.1 (dom, bytes)
// @cause fallback-resource-swallows-preload
// @repair hinted-resource-in-fallback
import {preload} from 'react-dom';
import {Suspense} from 'react';

function Child() {
  preload('/a.js', {as: 'script'});
  return 0;
}

function App() {
  return <Suspense fallback={<script async src="/a.js" />}><Child /></Suspense>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: ['render prerender']};
