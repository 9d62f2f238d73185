// An object with a cycle should cross as an item of an async iterable, as it does when it is a prop.
// @build production
// @fails react >=19.0.0 (protocol)
// @avoid cycle-in-a-stream @repair pathless-cycle
function Outline() {
  'use client';
  return <ol />;
}

async function* chapters() {
  const chapter = {sections: []};
  chapter.sections.push({chapter});
  yield chapter;
}

function App() {
  return <Outline chapters={chapters()} />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
