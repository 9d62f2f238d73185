// A FormData in a reply loses its fields when a promise holds another, which was written before it and is read after it.
// @build production
// @fails react >=19.2.9 (reply)
// @repair form-data-in-a-reply
async function save() {
  'use server';
}

function formOf(name) {
  const form = new FormData();
  form.append(name, 'a');
  return form;
}

function Child({first}) {
  'use client';
  return <button onClick={() => save(first, formOf('second'))} />;
}

function App() {
  return <Child first={Promise.resolve(formOf('first'))} />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
