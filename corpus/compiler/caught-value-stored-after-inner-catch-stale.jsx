// A caught value that an outer catch block stores goes stale, after an inner catch block has read a property of its own.
// The repair for caught values makes Babel decline this form.
// @lockstep 1
// @fails babel >=1.0.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @cause caught-error-stale
function Component({a}) {
  let x = 0;
  try {
    try {
      a();
    } catch (error) {
      error[0];
    }
    (y => {
      throw y;
    })(a);
  } catch (error2) {
    x = error2;
  }
  return <div>{x}</div>;
}

export const FIXTURE_ENTRYPOINT = {fn: Component, params: [{a: 0}], sequentialRenders: [{a: 0}, {a: 1}]};
