/** Pages, realms and tabs that wait for the next case. Enough for two subjects in two builds and two DOMs. */
const MAX_IDLE = 8;

/** Keeps idle pages and the like for reuse, since they are costly to make. When it is full, it closes the oldest. */
export class IdleCache<T extends {close(): unknown}> {
  private readonly idle = new Map<string, T>();

  take(key: string): T | undefined {
    const item = this.idle.get(key);
    this.idle.delete(key);
    return item;
  }

  async put(key: string, item: T): Promise<void> {
    const [oldest = key] = this.idle.size >= MAX_IDLE && !this.idle.has(key) ? this.idle.keys() : [];
    const displaced = this.take(oldest);
    this.idle.set(key, item);
    await displaced?.close();
  }
}
