/** Runs `work` with a `ReadableStream` that tells `onItem` of each item when it is put in, whether or not it is ever read. */
export async function whileTappingStreams<T>(onItem: (item: unknown) => void, work: () => Promise<T>): Promise<T> {
  const Real: new (source: UnderlyingDefaultSource, strategy?: QueuingStrategy) => object = ReadableStream;
  class Tapped extends Real {
    constructor(source: UnderlyingDefaultSource = {}, strategy?: QueuingStrategy) {
      const start = (controller: ReadableStreamDefaultController): unknown => {
        const enqueue = controller.enqueue.bind(controller);
        controller.enqueue = item => {
          onItem(item);
          enqueue(item);
        };
        return source.start?.(controller);
      };
      super(Object.assign(Object.create(source), {start}), strategy);
    }
  }
  Object.assign(globalThis, {ReadableStream: Tapped});
  try {
    return await work();
  } finally {
    Object.assign(globalThis, {ReadableStream: Real});
  }
}
