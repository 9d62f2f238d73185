// The client leaves a title empty when its text comes as an array of one string, which the server accepts.
// @react >=19
// @fails react >=19.0.0 (hydration)
// @avoid title-from-array
// @repair title-from-array
function App() {
  return <title>{['Tides']}</title>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: []};
