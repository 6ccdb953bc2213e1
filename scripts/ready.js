// Installs and builds, each only if its inputs have changed, so that `npm start` and `npm test`
// work in a fresh clone.
import { build, install } from './support/steps.js';

install();
if (!process.argv.includes('--install-only')) build();
