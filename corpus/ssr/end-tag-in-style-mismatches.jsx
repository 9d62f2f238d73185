// The server escapes an end tag in the text of a <style>, and hydration then takes the escape for a mismatch.
// @react >=19
// @fails react >=19.0.0 (hydration)
// @avoid end-tag-in-raw-text
// @repair end-tag-in-raw-text
function App() {
  return <style>{'b::after {content: "</style>"}'}</style>;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: []};
