// A hoisted <title> leaves no separator in its place, so the texts before and after it become one node and mismatch.
// @react >=19
// @fails react >=19.0.0 (hydration)
// @avoid title-beside-text
// @repair title-beside-text
function App() {
  return (
    <p>
      high<title>Tides</title>water
    </p>
  );
}

export const SSR_ENTRYPOINT = {fn: App, resources: {}, schedule: []};
