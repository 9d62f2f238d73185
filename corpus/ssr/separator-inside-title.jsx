// A text separator is written inside <title>, where it becomes part of the title and breaks hydration.
// @react <19
// @fails react >=18.0.0 <18.2.0 (hydration)
// @report facebook/react#24630
// @avoid title-from-array
// @repair title-from-array
function App() {
  return (
    <html>
      <head>
        <title>{['Weather']}</title>
      </head>
      <body />
    </html>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: []};
