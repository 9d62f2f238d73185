// A late text that brings further late text should keep apart from its neighbours at both levels.
// @report facebook/react#24637
import {Suspense} from 'react';

function Text({data, id, children}) {
  return [data.read(id), children];
}

function App({data}) {
  return (
    <p>
      <Suspense fallback="…">
        north
        <Text data={data} id="outer">
          <Text data={data} id="inner" />
        </Text>
        west
      </Suspense>
    </p>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {outer: 'east', inner: 'south'}, schedule: []};
