import { openStorage } from '../../src/events/storage/open.js';
import { postgresCluster } from './cluster.js';
import { testServer } from './server.js';

export const postgresDatabase = async (context) => (await postgresCluster(context)).database();

export const openAt = (url) => openStorage({ events: url, documents: url });

/** Two `testServer`s over one PostgreSQL database. `second.as(member)` is that member on the second. */
export async function twoServers(context, school, options = {}) {
  const url = await postgresDatabase(context);
  const first = await testServer(school, { ...options, open: () => openAt(url) });
  return [first, await testServer(undefined, { ...options, open: () => openAt(url) })];
}
