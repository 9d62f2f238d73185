// What an outer catch block returns is cached without its caught value, after an inner catch block has called a method
// of its own. The repair for caught values makes Babel decline this form.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @cause caught-error-stale
function f(x) {
  throw x;
}

function Component(props) {
  try {
    try {
      f([props]);
    } catch (error) {
      error.map(() => 0);
    }
    f(props.a);
  } catch (error2) {
    return <div>{error2}</div>;
  }
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{a: 0}],
  sequentialRenders: [{a: 0}, {a: 1}],
};
