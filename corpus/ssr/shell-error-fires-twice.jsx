// onShellError is called once for each part of the shell that fails.
// @fails react >=18.0.0 (protocol)
function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return (
    <>
      <Wait data={data} id="a" />
      <Wait data={data} id="a" />
    </>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: {reject: 'failed'}}, schedule: []};
