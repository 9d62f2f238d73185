// NUL bytes appear where a multi-byte character straddles the 2,048-byte view.
// @fails react >=18.1.0 <19.0.0 (encoding)
// @report facebook/react#31134
function App({data}) {
  return (
    <main>
      <p>{data.read('text')}</p>
      <p>{data.read('text')}</p>
    </main>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {text: '€'.repeat(400)}, schedule: []};
