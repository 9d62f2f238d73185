// The Flight stream should end when a prop is a typed array of no bytes.
// @build development
// @fails react >=19.2.9 <19.3.0 (protocol)
// @fails react >=19.3.1 (protocol)
// @avoid empty-binary @repair empty-binary
function Attachment({bytes}) {
  'use client';
  return <p>{bytes.length} bytes</p>;
}

function App() {
  return <Attachment bytes={new Uint8Array(0)} />;
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
