// A Blob that is in one row twice arrives as null the second time: the reference is followed while the Blob still waits for its bytes.
// @build production
// @fails react >=19.0.0 (reply)
// @repair shared-late-value
async function load() {
  'use server';
  const file = new Blob([]);
  return [file, file];
}

function Child() {
  'use client';
  return <button onClick={() => load()} />;
}

function App() {
  return <Child />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
