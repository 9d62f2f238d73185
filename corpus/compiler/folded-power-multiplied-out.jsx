// A constant power is folded as JavaScriptCore computes it, whose last digit differs from that of Node 24.
// @node >=24
// @fails bun >=1.5.0 (render)
// @repair folded-power
// @cause folded-power-rounded-otherwise
function Component() {
  return <p>{7 ** 33}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
};
