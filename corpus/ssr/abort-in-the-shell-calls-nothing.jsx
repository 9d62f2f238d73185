// An abort while the shell is waiting calls neither onShellReady nor onShellError, so the response hangs.
// @fails react >=18.0.0 <19.0.0 (protocol)
// @repair abort-in-shell
function Wait({data, id, children}) {
  data.read(id);
  return children;
}

function App({data}) {
  return <Wait data={data} id="a" />;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['abort']};
