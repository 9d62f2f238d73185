// A parameter that a loop in a memo block assigns is not restored on a cache hit.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
function Component(props) {
  const x = [];
  for (const i of [0]) props = 0;
  x[0] = 0;
  return <div>{[x, props]}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
  sequentialRenders: [{}, {}],
};
