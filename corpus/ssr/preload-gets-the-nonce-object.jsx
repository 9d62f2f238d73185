// With the nonce given as {script}, the preload of a bootstrap script gets nonce="[object Object]".
// @react >=19.2
// @checks 2
// @fails react >=19.2.0 (nonce)
function App() {
  return <div />;
}

export const SSR_ENTRYPOINT = {fn: App, options: {nonce: {script: 'a'}, bootstrapScripts: ['/a.js']}, schedule: []};
