// `react-lockstep/app`: what a case that `audit` writes may import.
export {storyOf} from './story.js';
export {wrapperFromTests} from './test-wrapper.js';
