import {classOf} from './format-value.js';
import {Halt, type Recording} from './recording.js';

/** Loads the case as the first step of a run. A throw ends the run. */
export async function loadStep<T>(recording: Recording, load: () => T): Promise<T> {
  let loaded: {value: T} | undefined;
  await recording.step('loading', 'render', () => {
    try {
      loaded = {value: recording.stage.logbook.within('react', load)};
    } catch (error) {
      recording.stage.logbook.noteError(error);
      recording.shown = () => ({thrown: classOf(error)});
    }
  });
  if (!loaded) throw new Halt();
  return loaded.value;
}
