// A using declaration becomes a plain constant, so its resource is never disposed.
// @lockstep 1
// @fails babel >=1.0.0 (handler)
// @report facebook/react#35171
// @avoid use.disposed
// @repair using-declaration
const lock = name => ({[Symbol.dispose ?? Symbol.for('Symbol.dispose')]: () => console.log('release', name)});

function Component({file}) {
  const save = () => {
    using held = lock(file);
  };
  return <button onClick={save} />;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{file: 'notes'}],
};
