// Under backpressure, the row that fails a stream is written before the one that starts it, and the client throws.
// @build production
// @fails react >=19.0.0 (protocol)
function Child() {
  'use client';
}

function App() {
  return (
    <div>
      <Child from={new Int16Array(2045)} />
      <Child
        value={
          new ReadableStream({
            async start(x) {
              x.enqueue(0);
              throw 0;
            },
          })
        }
      />
    </div>
  );
}

export const RSC_ENTRYPOINT = {
  fn: App,
  resources: {b: 'a'},
  schedule: ['render node', 'backpressure 1', 'settle b', 'pipe'],
};
