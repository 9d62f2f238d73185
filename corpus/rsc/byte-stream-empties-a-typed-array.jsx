// A typed array arrives empty when its chunk ends in a row of a byte stream: the stream takes the chunk's buffer, which the array looks into.
// @build production
// @react >=19.2
// @fails react >=19.2.0 (value)
// @repair buffer-taken-by-a-stream
function Child() {
  'use client';
}

function App() {
  const bytes = new ReadableStream({
    type: 'bytes',
    start(controller) {
      controller.enqueue(new Uint8Array(1));
      controller.close();
    },
  });
  return <Child stream={bytes} value={new Uint8Array(1)} />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node', 'web streams']};
