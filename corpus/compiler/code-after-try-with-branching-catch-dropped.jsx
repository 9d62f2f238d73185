// The code after a dead try is dropped when its catch block ends in a branch. With a live try body the compiler
// declines the function instead.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @cause code-after-dead-try-dropped
// @repair empty-try
function Component({a}) {
  try {
    a.p;
  } catch {
    if (0) {
    }
  }
  return <div />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
};
