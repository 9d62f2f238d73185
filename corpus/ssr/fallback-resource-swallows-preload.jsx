// A preload is never sent when a fallback holds the resource itself, so the page depends on what suspended. Upstream
// may call this intended.
// @lockstep 1 @react >=19
// @fails react >=19.0.0 (dom, bytes, separators)
// @repair hinted-resource-in-fallback
import {preload} from 'react-dom';
import {Suspense} from 'react';

function Wait({data, id}) {
  return data.read(id);
}

function Child() {
  preload('/a.js', {as: 'script'});
  return 0;
}

function App({data}) {
  return <div><Child /><Suspense fallback={<script async src="/a.js" />}><Wait data={data} id="a" /></Suspense></div>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: []};
