// A key such as 1e21 in a destructuring pattern is written out in full, so another property is read.
// @fails bun >=1.5.0 (render)
// @cause large-number-key-spelt-out
function Component({counts}) {
  const {1e21: count} = counts;
  return <p>{count}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{counts: {'1e+21': 1}}],
};
