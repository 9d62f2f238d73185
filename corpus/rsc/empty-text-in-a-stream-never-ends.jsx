// On a Web stream, the Flight stream never ends when an async iterator yields the empty string.
// @build development
// @fails react >=19.3.1 (protocol)
function Child() {
  'use client';
}

function App() {
  return (
    <Child
      value={(async function* () {
        yield '';
      })()}
    />
  );
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render edge']};
