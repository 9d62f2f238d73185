// A body whose only child is a string mismatches once React has put an inline script of its own into that body.
// @fails react >=18.0.0 (hydration)
// @repair text-as-whole-body
function App() {
  return (
    <html>
      <head />
      <body>Tides</body>
    </html>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, options: {bootstrapScriptContent: 'void 0'}, schedule: []};
