// A fallback of several texts, one of them late, should go without a trace and leave its neighbours apart.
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
      Wind:
      <Suspense
        fallback={
          <>
            asking
            <Text data={data} id="station" />
            now
          </>
        }>
        <Text data={data} id="speed" />
      </Suspense>
      knots
    </p>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {station: 'the buoy', speed: '12'},
  schedule: ['pipe', 'settle station', 'settle speed'],
};
