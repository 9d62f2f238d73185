// The computed key of a method loses its brackets, so the method is named after the variable.
// @fails babel >=19.0.0-beta-8a03594-20241020 (render)
// @report facebook/react#35203
// @avoid computed-method-key
// @repair computed-method
function Component({name}) {
  const actions = {[name]() {}};
  return <p>{Object.keys(actions)}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{name: 'open'}],
  sequentialRenders: [{name: 'open'}],
};
