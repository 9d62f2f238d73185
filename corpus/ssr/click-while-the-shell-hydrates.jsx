// A click while the shell is suspended in hydration throws "Root did not complete".
// @fails react >=18.0.0 <19.0.0 (hydration)
// @repair click-on-suspended-shell
function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <>
      <Wait data={data} id="a" />
      <button />
    </>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['ready a', 'pipe', 'hydrate late', 'click 1']};
