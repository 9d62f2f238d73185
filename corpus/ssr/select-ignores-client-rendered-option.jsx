// A select's value is not applied to an option that the client renders later, after its boundary failed on the server.
// @repair boundary-in-select
import {Suspense} from 'react';

function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <select defaultValue="b">
      <option value="a" />
      <Suspense>
        <Wait data={data} id="a">
          <option value="b" />
        </Wait>
      </Suspense>
    </select>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: {reject: 'failed'}}, schedule: []};
