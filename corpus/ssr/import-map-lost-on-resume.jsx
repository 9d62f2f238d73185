// The import map is never sent when the prerender stops before its shell is ready. Upstream may call this intended.
// @react >=19.2
// @fails react >=19.2.0 (dom)
// @repair import-map-before-resume
function Text({data, id}) {
  return data.read(id);
}

function App({data}) {
  return <Text data={data} id="a" />;
}

export const SSR_ENTRYPOINT = {
  fn: App,
  resources: {a: 'a'},
  options: {importMap: {imports: {}}},
  schedule: ['render prerender', 'resume'],
};
