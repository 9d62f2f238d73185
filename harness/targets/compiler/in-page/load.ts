import {classOf} from './format-value.js';
import {Halt, type TraceRecorder} from './trace-recorder.js';

/** Loads the case as the first step of a run. A throw ends the run. */
export async function loadStep<T>(recorder: TraceRecorder, load: () => T): Promise<T> {
  let loaded: {value: T} | undefined;
  await recorder.step('loading', 'render', () => {
    try {
      loaded = {value: recorder.runtime.runLog.within('react', load)};
    } catch (error) {
      recorder.runtime.runLog.noteError(error);
      recorder.shown = () => ({thrown: classOf(error)});
    }
  });
  if (!loaded) throw new Halt();
  return loaded.value;
}
