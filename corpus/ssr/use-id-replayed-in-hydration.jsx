// A fragment replayed in hydration loses its place in the id tree, so useId below it mismatches.
// @react >=19
// @fails react >=19.0.0 <19.3.0 (hydration)
// @report facebook/react#35518
import {useId} from 'react';

function Code() {
  return <code>{useId()}</code>;
}

function App({data}) {
  return (
    <main>
      <h1>Address</h1>
      <>
        {data.promise('label')}
        <Code />
      </>
    </main>
  );
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {label: 'Town'},
  schedule: ['ready label', 'pipe', 'hydrate transition microtask'],
};
