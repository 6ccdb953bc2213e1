// Replaces dist/cli/solve.js by a bundle that holds all that a FET file needs. Node takes longer to load
// those modules one by one than the solver takes for most schools.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';

const built = (path) => fileURLToPath(new URL(`../dist/${path}`, import.meta.url));
const ENTRY = built('cli/solve.js');
/** Loaded on demand. They exchange only plain data with the rest, or read a layout. */
const APART = /\/(sources|pinned|pool)\.js$/;

const { output } = await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    ssr: ENTRY,
    write: false,
    rolldownOptions: {
      external: APART,
      output: { entryFileNames: 'solve.js', chunkFileNames: 'solve-[name].js' },
    },
  },
});
for (const { fileName, code } of output) writeFileSync(built(`cli/${fileName}`), code);
