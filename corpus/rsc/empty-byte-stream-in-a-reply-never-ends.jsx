// A byte stream without a chunk never ends on the server when it is the argument of a server function.
// @build production
// @fails react >=19.0.0 (reply)
// @repair empty-byte-stream
async function save() {
  'use server';
}

function Child() {
  'use client';
  const bytes = new ReadableStream({type: 'bytes', start: controller => controller.close()});
  return <button onClick={() => save(bytes)} />;
}

function App() {
  return <Child />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
