// Sends the parent what the Vite config in its argument says, or else why it does not load.
import {firstLineOf} from '../../case/errors.js';
import {loadViteConfig, settingsOf} from './vite-config.js';

const reply = await loadViteConfig(process.argv[2] ?? '').then(settingsOf, firstLineOf);
process.send?.(reply, () => process.exit());
