// A typed array also arrives as null when an iterable in the same reply gives it again.
// @build production
// @fails react >=19.3.0 (reply)
// @cause reply-loses-a-shared-typed-array
async function f() {
  'use server';
}

function App() {
  const x = [new Int16Array(1)];
  return (
    <form
      action={f.bind(0, [
        x,
        {
          *[Symbol.iterator]() {
            yield* x;
          },
        },
      ])}>
      <button />
    </form>
  );
}

export const RSC_ENTRYPOINT = {fn: App, schedule: ['render node']};
