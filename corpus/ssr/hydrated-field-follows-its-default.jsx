// A later change of defaultValue changes the text of a hydrated field, and not that of one rendered on the client.
// @checks 2
// @fails react >=18.0.0 (hydration)
// @avoid changing-default-text @repair changing-default-value
function App({data}) {
  return <input defaultValue={data.round} />;
}

export const SSR_ENTRYPOINT = {fn: App, schedule: ['hydrate', 'update']};
