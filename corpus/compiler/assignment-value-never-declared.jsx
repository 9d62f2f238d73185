// When a memo block depends on the value of an assignment, the output names a temporary that it never declares.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @repair assignment-as-dependency
function Component({count}) {
  return <p>{(count = count + 1)}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{count: 1}],
  sequentialRenders: [{count: 1}],
};
