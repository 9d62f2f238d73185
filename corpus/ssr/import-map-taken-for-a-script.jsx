// Hydration takes React's own import map for the first <script> of the head, or of a page that is no whole document.
// @react >=19
// @fails react >=19.0.0 (hydration)
// @repair import-map-beside-script
function App() {
  return <script type="application/json" />;
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, options: {importMap: {imports: {}}}, schedule: []};
