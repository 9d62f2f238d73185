// The key of an async server component is lost when it returns a list that has been sent before, so another item takes
// over its state.
// @build production
// @fails react >=19.0.0 (state)
function Child() {
  'use client';
}

async function Child2({element2}) {
  return element2;
}

function App({data}) {
  const x = [<Child />];
  return <div>{x}{(data.round ? ['a'] : ['b']).map(y => (<Child2 key={y} element2={x} />))}</div>;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
