// A style whose value is the empty string is left out by the server, and a development client warns of a mismatch.
// @fails react >=18.0.0 <19.0.0 (hydration)
// @repair empty-style-value
function App() {
  return <div style={{left: ''}} />;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: []};
