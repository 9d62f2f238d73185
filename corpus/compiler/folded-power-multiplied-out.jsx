// A constant power is folded as JavaScriptCore computes it, and V8 gives another last digit. Which of these two differs depends on the version of Node.
// @fails bun >=1.5.0 (render)
// @repair folded-power
// @cause folded-power-rounded-otherwise
function Component() {
  return <p>{[7 ** -2, 7 ** 33].join()}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
};
