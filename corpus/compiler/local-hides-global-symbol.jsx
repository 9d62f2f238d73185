// The output calls Symbol.for, even where the program has a variable of its own called Symbol.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @avoid shadowed-symbol
// @repair shadowed-global
function Component({Symbol}) {
  return <p title={Symbol}><i /></p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{Symbol: 'Au'}],
  sequentialRenders: [{Symbol: 'Au'}],
};
