// A late text that is streamed into the place of its placeholder should hydrate apart from the texts around it.
// @report facebook/react#24637
import {Suspense} from 'react';

function Text({data, id}) {
  return data.read(id);
}

function App({data}) {
  return (
    <p>
      <Suspense fallback="…">
        at
        <Text data={data} id="hour" />
        <Text data={data} id="minute" />
        sharp
      </Suspense>
    </p>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {hour: '6', minute: '45'},
  schedule: ['pipe', 'settle hour', 'settle minute'],
};
