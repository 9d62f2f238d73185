// A regex literal with the g flag is cached, so its lastIndex carries over to the next render.
// @fails babel >=1.0.0 (render)
// @fails oxc >=0.163.0 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @avoid stateful-regex
// @repair stateful-regex
function Component({text}) {
  const digit = /\d/g;
  const match = digit.exec(text);
  return <p>{match ? match[0] : 'no digit'}</p>;
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{text: 'a1'}],
  sequentialRenders: [{text: 'a1'}, {text: '2b'}],
};
