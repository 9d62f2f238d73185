// A read behind a non-null assertion in a disabled button's handler is made during render and throws.
// Upstream may call this intended.
// @fails babel >=19.1.0-rc.1 (render)
// @fails swc >=1.16.31 (render)
// @fails bun >=1.5.0 (render)
// @fails rspack >=2.3.7 (render)
// @cause handler-read-hoisted-past-early-return
// @report facebook/react#36735
// @avoid disabled-button
// @repair closure-read
type Props = {file: {path: string} | null};

function Component({file}: Props) {
  return (
    <button disabled={file === null} onClick={() => console.log(file!.path)}>
      open
    </button>
  );
}

export const FIXTURE_ENTRYPOINT = {
  fn: Component,
  params: [{file: null}],
  sequentialRenders: [{file: null}, {file: {path: 'notes.txt'}}],
};
