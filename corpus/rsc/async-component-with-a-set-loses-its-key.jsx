// The key of an async server component is lost when it returns a Set, so another item takes over its state.
// @build production
// @fails react >=19.0.0 (state)
// @repair set-from-an-async-component
function Child() {
  'use client';
}

async function Row() {
  return new Set([<Child key="child" />]);
}

function App({data}) {
  return [<Row key={data.round} />];
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
