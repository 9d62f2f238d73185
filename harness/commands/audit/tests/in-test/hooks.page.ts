// Bundled into one script, since it runs among the tests, under whatever module system and mocks they have.
export {watchJest} from './jest.js';
export {watchVitest} from './vitest.js';
