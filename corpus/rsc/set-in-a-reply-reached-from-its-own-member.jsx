// A reference from a member back to its Set arrives as null in a reply too.
// @build production
// @fails react >=19.2.9 (reply)
// @avoid cycle-of-a-collection @repair cycle-in-a-reply
async function save() {
  'use server';
}

function Child() {
  'use client';
  const members = new Set();
  members.add({members});
  return <button onClick={() => save(members)} />;
}

function App() {
  return <Child />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
