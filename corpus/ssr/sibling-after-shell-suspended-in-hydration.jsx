// In development, what follows a component that suspends outside any boundary during hydration raises a false mismatch.
// @fails react >=18.0.0 <18.2.0 (hydration)
// @fails react >=18.2.0 <19.0.0 (hydration, separators)
// @fails react >=19.0.0 (separators)
// @repair shell-suspends-in-hydration
function Text({data, id}) {
  return data.read(id);
}

function App({data}) {
  return (
    <>
      <Text data={data} id="a" />
      <p>Tides</p>
    </>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['hydrate late']};
