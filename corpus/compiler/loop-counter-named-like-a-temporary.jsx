// The counter of a for loop is renamed when it has the name of a temporary, except where the update assigns it, so the
// loop never ends.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @repair counter-named-like-a-temporary
function Component({a}) {
  const x = [];
  for (let t1 = 0; t1 < a; t1 = 1) {}
  return <div>{x}</div>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 1}],
};
