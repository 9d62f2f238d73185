/** Takes over a window's timers and frames, so that nothing has to be waited for. */
export class Timers {
  private readonly pending = new Map<number, FrameRequestCallback>();
  private lastId = 0;

  constructor(window: object) {
    const set = (callback: FrameRequestCallback): number => (this.pending.set(++this.lastId, callback), this.lastId);
    const clear = (id: number): void => void this.pending.delete(id);
    Object.assign(window, {
      setTimeout: set,
      requestAnimationFrame: set,
      clearTimeout: clear,
      cancelAnimationFrame: clear,
    });
  }

  /** Runs those that are set now. False when there were none. */
  run(): boolean {
    const due = Array.from(this.pending);
    for (const [id, callback] of due) if (this.pending.delete(id)) callback(performance.now());
    return due.length > 0;
  }
}
