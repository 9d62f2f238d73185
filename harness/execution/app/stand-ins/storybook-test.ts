// What a story's `play` imports. It acts and looks as in Storybook. Its assertions always hold: pages are compared instead.
import {userEvent as realUserEvent} from '@testing-library/user-event';

export * from '@testing-library/dom';

/** Any property of it, and any call, gives it again. */
const anything: unknown = new Proxy(() => {}, {
  get: (_target, name) => (name === 'then' ? undefined : anything),
  apply: () => anything,
});

export {anything as expect, anything as spyOn, anything as mocked};

export const userEvent = {...realUserEvent.setup({pointerEventsCheck: 0}), setup: (): object => userEvent};

type Work = (...args: unknown[]) => unknown;

/** Logs its calls, which are compared. */
export function fn(given?: Work, name = 'fn'): Work {
  let work = given;
  const spy: Work = (...args) => (console.log(name, ...args), work?.(...args));
  const use = (next: Work): Work => ((work = next), spy);
  return Object.assign(spy, {
    mockImplementation: use,
    mockReturnValue: (value: unknown) => use(() => value),
    mockResolvedValue: (value: unknown) => use(async () => value),
    mockName: () => spy,
    mockClear: () => spy,
  });
}

export const action = (name: string): Work => fn(undefined, name);
export const jest = {fn};
