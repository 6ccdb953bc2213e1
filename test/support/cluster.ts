import { startCluster } from '../../scripts/support/postgres.js';
import { need } from './needs.js';

let starting;

/** One PostgreSQL cluster for each test file, started when it is first asked for. */
export function postgresCluster(context) {
  need(context, 'postgres');
  return (starting ??= startCluster({ fsync: false }));
}

export async function removeCluster() {
  const started = starting;
  starting = undefined;
  await (await started)?.remove();
}
