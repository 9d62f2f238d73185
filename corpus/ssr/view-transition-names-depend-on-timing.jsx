// The children of a named ViewTransition get their names in the order in which they render, so a late one swaps them.
// @react >=19.3
// @fails react >=19.3.0 (bytes, dom)
// @repair late-view-transition-child
import {ViewTransition} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <ViewTransition name="card">
      <Wait data={data} id="a">
        <div />
      </Wait>
      <p />
    </ViewTransition>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: []};
