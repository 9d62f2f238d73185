// In development, a promise that is an item of a stream arrives as its value when the item before it waits for a client module.
// @build development
// @fails react >=19.2.0 (value)
// @repair promise-in-a-stream
function Child() {
  'use client';
}

function App() {
  const items = new ReadableStream({
    start(controller) {
      controller.enqueue({view: Child});
      controller.enqueue(Promise.resolve(1));
      controller.close();
    },
  });
  return <Child items={items} />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node', 'hold modules']};
