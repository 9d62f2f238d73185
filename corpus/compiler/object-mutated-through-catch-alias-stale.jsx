// A local array that is thrown, caught and changed through the catch parameter is cached as a constant.
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @repair thrown-local
function Component({note}) {
  const notes = [];
  const giveUp = () => {
    throw notes;
  };
  try {
    giveUp();
  } catch (caught) {
    caught.push(note);
  }
  return <p>{notes}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{note: 'a'}],
  sequentialRenders: [{note: 'a'}, {note: 'b'}],
};
