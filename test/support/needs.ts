import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { postgresPrograms } from '../../scripts/support/postgres.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const onPath = (...names) =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)));

const THINGS = {
  chromium: {
    // The headless shell starts on a quarter of the processor time.
    places: [
      process.env.CHROMIUM,
      ...onPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome'),
    ],
    advice: 'install Chromium (apt install chromium-headless-shell), or set CHROMIUM to its path',
  },
  fet: { places: onPath('fet-cl'), advice: 'install FET (apt install fet)' },
  fetExamples: {
    places: [process.env.FET_EXAMPLES, '/usr/share/doc/fet-data/examples'].filter(
      (folder) => folder && existsSync(folder) && readdirSync(folder).length > 0,
    ),
    advice: "install FET's examples (apt install fet-data), or set FET_EXAMPLES to their folder",
  },
  postgres: {
    places: [postgresPrograms()],
    advice: 'install PostgreSQL (apt install postgresql), or set POSTGRES_BIN to the folder of initdb',
  },
  shared: {
    places: [process.env.BELFRY_SHARED, join(ROOT, '..', 'shared')],
    advice: 'put the shared test files in ../shared, or set BELFRY_SHARED to their folder',
  },
};

/** The path of something that a test needs. If it is missing, the test is skipped; with CI=true, it fails. */
export function need(context, name: keyof typeof THINGS) {
  const { places, advice } = THINGS[name];
  const path = places.find((place) => place && existsSync(place));
  if (path) return path;
  if (process.env.CI === 'true') throw new Error(`To run this test, ${advice}.`);
  console.warn(`Skipped "${context.task.name}": ${advice}.`);
  return context.skip(advice);
}

/** All of FET's example schools. */
export function fetExamples(context) {
  const folder = need(context, 'fetExamples');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.fet'))
    .sort()
    .map((path) => join(folder, path));
}

/** The example whose path ends like this. */
export const fetExample = (context, ending) =>
  fetExamples(context).find((path) => path.endsWith(`/${ending}`));
