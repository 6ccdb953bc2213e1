import { afterAll } from 'vitest';
import { removeCluster } from './cluster.js';

// Test files share a process, and with it the modules here. So what they hold is cleared after each file.
afterAll(removeCluster);
