export type ResourceValues = Record<string, unknown>;

/** The `data` prop of a page. */
export interface Data {
  read(key: string): unknown;
  promise(key: string): Promise<unknown>;
  /** How often the root has been updated. */
  round: number;
}

interface Resource {
  promise: Promise<unknown>;
  outcome?: {value: unknown} | {reason: Error};
  settle(): void;
}

export function rejectionOf(value: unknown): string | undefined {
  return typeof value === 'object' && value !== null && 'reject' in value ? String(value.reject) : undefined;
}

/** An error of ours. Its stack is fixed, because development builds write it into the stream. */
export function plannedError(message: string): Error {
  return Object.assign(new Error(message), {stack: `Error: ${message}`, isPlanned: true});
}

/** The resources of one render. A rejection rejects only on the server; the client gets its message as the value. */
export class Resources {
  /** Called whenever the page asks for a resource that has not settled. */
  onWait: (key: string) => void = () => {};
  readonly data: Data = {read: key => this.read(key), promise: key => this.ask(key).promise, round: 0};
  private readonly byKey: Map<string, Resource>;

  constructor(values: ResourceValues, side: 'server' | 'client') {
    this.byKey = new Map(Object.entries(values).map(([key, value]) => [key, resourceOf(value, side)]));
  }

  /** The same resources, for a later render of the root. */
  dataAt(round: number): Data {
    return {...this.data, round};
  }

  settle(key: string): void {
    this.byKey.get(key)?.settle();
  }

  /** Settles, and marks each promise as React would, so that `use` does not have to wait for it. */
  makeReady(keys: Iterable<string>): void {
    for (const key of keys) {
      const resource = this.byKey.get(key);
      resource?.settle();
      if (!resource?.outcome) continue;
      const status = 'value' in resource.outcome ? 'fulfilled' : 'rejected';
      Object.assign(resource.promise, {status, ...resource.outcome});
    }
  }

  private read(key: string): unknown {
    const {outcome, promise} = this.ask(key);
    if (!outcome) throw promise;
    if ('reason' in outcome) throw outcome.reason;
    return outcome.value;
  }

  private ask(key: string): Resource {
    const resource = this.byKey.get(String(key));
    if (!resource) throw new ReferenceError(`${JSON.stringify(key)} is not in resources`);
    if (!resource.outcome) this.onWait(String(key));
    return resource;
  }
}

function resourceOf(value: unknown, side: 'server' | 'client'): Resource {
  const rejection = rejectionOf(value);
  const outcome =
    rejection !== undefined && side === 'server' ? {reason: plannedError(rejection)} : {value: rejection ?? value};
  let deliver: () => void;
  const promise = new Promise((resolve, reject) => {
    deliver = () => ('value' in outcome ? resolve(outcome.value) : reject(outcome.reason));
  });
  // The page need not read a resource that rejects.
  promise.catch(() => {});
  const resource: Resource = {
    promise,
    settle() {
      resource.outcome = outcome;
      deliver();
    },
  };
  return resource;
}
