import {loadAdapter} from '../adapter/module.js';
import {serve} from './blocking-thread.js';

serve(async file => (await loadAdapter(file)).transform);
