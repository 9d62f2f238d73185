// In development, an iterator that passes through a server component arrives empty: writing the debug rows has read it.
// @build development
// @fails react >=19.0.0 (value)
// @repair forwarded-iterator
function Child() {
  'use client';
}

function Forward({items}) {
  return <Child value={items} />;
}

function App() {
  return <Forward items={[0].values()} />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
