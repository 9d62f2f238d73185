// A Blob whose bytes came in the same chunk as those of a byte stream cannot be made, so its promise is rejected.
// @build production
// @fails react >=19.2.0 (value)
// @cause byte-stream-empties-a-typed-array
function Child() {
  'use client';
}

function App({data}) {
  return (
    <Child
      other={[
        [
          new ReadableStream({
            type: 'bytes',
            start(x) {
              x.enqueue(new Uint8Array(8059));
              x.close();
            },
          }),
          Promise.resolve(new Blob(['a'])),
        ],
        new ReadableStream({
          type: 'bytes',
          async start(y) {
            await data.promise('a');
            y.enqueue(new Uint8Array(4100));
            y.enqueue(new Uint8Array(4089));
            y.close();
          },
        }),
      ]}
    />
  );
}

export const RSC_ENTRYPOINT = {fn: App, resources: {a: 'a'}, schedule: ['render node', 'prerender']};
