// A constant -0 is printed as 0.
// @fails babel >=1.0.0 (render)
// @report facebook/react#37447
// @avoid negative-zero
// @repair folded-negative-zero
function Component({speed}) {
  return <p>{speed / -0}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{speed: 1}],
  sequentialRenders: [{speed: 1}],
};
