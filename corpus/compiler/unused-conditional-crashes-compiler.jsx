// A conditional used as a statement, whose test allocates and whose branch assigns a local, makes the Rust port panic.
// @fails swc >=1.16.31 (crash)
// @fails rspack >=2.3.7 (crash)
function Component() {
  let step = [];
  [] ? 0 : (step = 0);
  return <p>{step}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
  sequentialRenders: [{}],
};
