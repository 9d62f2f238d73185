// An element that is used twice should render nothing twice when its server component returns undefined.
// @build production
// @fails react >=19.2.9 (protocol)
// @repair shared-empty-element
function Banner({text}) {
  return text;
}

function App() {
  const banner = <Banner />;
  return (
    <main>
      <header>{banner}</header>
      <footer>{banner}</footer>
    </main>
  );
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
