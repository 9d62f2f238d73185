export {perform} from './events/perform.js';
