// A member of a Set that points back at the Set should still do so on the client.
// @build production
// @fails react >=19.0.0 <19.2.0 (protocol)
// @fails react >=19.2.0 (value)
// @avoid cycle-of-a-collection @repair cycle-of-a-collection @report facebook/react#37619
function Team({members}) {
  'use client';
  return <p>{members.size} in the team</p>;
}

function App() {
  const members = new Set();
  members.add({name: 'Ida', team: members});
  return <Team members={members} />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
