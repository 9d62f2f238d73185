/** The real event loop and processor, which a page cannot reach once its clock is ours. */
export interface Host {
  nextTask(callback: () => void): void;
  cpuMilliseconds(): number;
}

/** A browser tells a page only wall time, which a busy machine inflates. It is discounted by this much. */
const WALL_TIME_DISCOUNT = 3;

function browserHost(): Host {
  const waiting: (() => void)[] = [];
  const channel = new MessageChannel();
  channel.port1.onmessage = () => waiting.shift()?.();
  const now = performance.now.bind(performance);
  return {
    nextTask(callback) {
      waiting.push(callback);
      channel.port2.postMessage(null);
    },
    cpuMilliseconds: () => now() / WALL_TIME_DISCOUNT,
  };
}

/** Call it before the clock is installed. A jsdom page is given its host by Node. */
export function hostOfPage(): Host {
  const scope = globalThis as {lockstepHost?: Host};
  return (scope.lockstepHost ??= browserHost());
}
