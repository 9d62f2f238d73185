// The code after a try is dropped when its body is an empty inlined call and its catch block holds another.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @cause code-after-dead-try-dropped
// @repair empty-try
function Component() {
  try {
    (() => {})();
  } catch {
    const x = (() => 0)();
  }
  return <div />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{}],
};
