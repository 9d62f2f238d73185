// In development, what follows a component that suspends outside any boundary during hydration raises a false mismatch.
// @fails react >=18.0.0 <19.0.0 (hydration)
// @repair shell-suspends-in-hydration
function Item({data}) {
  return <b>{data.read('a')}</b>;
}

function App({data}) {
  return (
    <>
      <Item data={data} />
      <p>Tides</p>
    </>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['hydrate late']};
