// A shadowing parameter is renamed to x_0, which hides the module's own x_0.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @report facebook/react#31014
// @avoid suffixed-module-name
// @repair numbered-name
const x_0 = 100;

function Component({x, steps}) {
  const points = steps.map(x => x_0 + x);
  return <p title={x}>{points.join()}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{x: 0, steps: [1, 2]}],
  sequentialRenders: [{x: 0, steps: [1, 2]}],
};
