// A <noscript> whose text holds a character that HTML escapes mismatches, since a browser that runs scripts decodes
// no entity there.
// @lockstep 1
// @fails react >=18.3.1 (hydration)
// @repair markup-in-noscript
function App() {
  return <noscript>{'>'}</noscript>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: []};
