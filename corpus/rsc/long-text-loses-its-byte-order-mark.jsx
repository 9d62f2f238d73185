// A string of 1,024 characters or more should keep a leading U+FEFF, as a shorter one does.
// @build production
// @fails react >=19.0.0 (value, html)
// @avoid long-text-with-a-mark @repair byte-order-mark @report facebook/react#37625
function Download({csv}) {
  'use client';
  return <p>{csv.length} characters</p>;
}

function App() {
  return <Download csv={'\ufeff' + 'tea;3.50\n'.repeat(120)} />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
