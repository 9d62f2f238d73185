// A typed array that is in a reply twice arrives as null the second time: the reference is followed before the bytes are read.
// @build production
// @fails react >=19.2.9 (reply)
// @repair shared-in-a-reply
async function save() {
  'use server';
}

function Child() {
  'use client';
  const bytes = Uint8Array.of(1);
  return <button onClick={() => save(bytes, bytes)} />;
}

function App() {
  return <Child />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
