// A string literal that holds a lone surrogate is changed by the compiler.
// @fails swc >=1.16.31 (render)
// @fails rspack >=2.3.7 (render)
// @avoid lone-surrogate
// @repair lone-surrogate
function Component({low}) {
  const face = '\ud83d' + low;
  return <p>{face.codePointAt(0)} {face.length}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{low: '\ude00'}],
  sequentialRenders: [{low: '\ude00'}],
};
