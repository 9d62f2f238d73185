// A boundary's own comments should be enough to keep its text apart from the texts before and after it.
// @fails react >=18.2.0 (separators)
// @cause separators
// @report facebook/react#24637
import {Suspense} from 'react';

function Text({data, id}) {
  return data.read(id);
}

function App({data}) {
  return (
    <p>
      from
      <Suspense fallback="…">
        <Text data={data} id="place" />
      </Suspense>
      by sea
    </p>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {place: 'Bergen'}, schedule: []};
