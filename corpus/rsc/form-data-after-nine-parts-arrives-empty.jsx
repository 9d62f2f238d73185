// A FormData that is the tenth or a later part of a reply arrives empty: its fields have its number in decimal, and the reference has it in hexadecimal.
// @build production
// @fails react >=19.0.0 (reply)
// @repair form-data-in-a-long-reply
async function save() {
  'use server';
}

function Child() {
  'use client';
  const sets = Array.from({length: 9}, () => new Set());
  const form = new FormData();
  form.append('a', 'a');
  return <button onClick={() => save(sets, form)} />;
}

function App() {
  return <Child />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
