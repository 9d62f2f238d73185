// onShellError is called once for each part of the shell that an abort of the Flight render fails.
// @build production
// @fails react >=19.0.0 (streaming)
// @cause shell-error-fires-twice
async function Wait({data, id}) {
  await data.promise(id);
  return 0;
}

function App({data}) {
  return <div><Wait data={data} id="a" /><Wait data={data} id="a" /></div>;
}

export const RSC_ENTRYPOINT = {
  fn: App,
  resources: {a: 'a'},
  schedule: ['render edge', 'html render readable', 'read', 'abort'],
};
