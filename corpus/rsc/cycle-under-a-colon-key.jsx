// A cycle under a key with a colon overflows the stack of the Flight server.
// @build production
// @fails react >=19.0.0 (protocol)
// @avoid cycle-under-a-colon-key @repair pathless-cycle @cause cycle-in-a-streamed-item
function Child() {
  'use client';
}

function App() {
  const ring = {};
  ring.self = ring;
  return <Child value={{'a:b': ring}} />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
