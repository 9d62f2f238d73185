// An iterator counts as frozen once its variable may hold a prop, so it is cached although a spread uses it up.
// Upstream may call this intended.
// @fails babel >=19.0.0-beta-8a03594-20241020 <1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @cause local-behind-prop-test-taken-for-frozen
function Component({a, b}) {
  let x = [0].entries();
  for (const i of []) x = a;
  const y = [...x];
  const z = b;
  return <div>{[<div>{JSON.stringify(y)}</div>, z]}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0, b: 0}],
  sequentialRenders: [{a: 0, b: 0}, {a: 0, b: 1}],
};
