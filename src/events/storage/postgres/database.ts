import pg, { type ClientConfig, type QueryResult, type QueryResultRow } from 'pg';
import { requireKnownFormat, StoreFull, StoreUnavailable } from '../failures.js';

/** Each entry takes the store one format version further. Released entries never change. */
const MIGRATIONS = [
  `CREATE TABLE belfry_commits (
     stream text COLLATE "C", revision integer, command_id text COLLATE "C" NOT NULL,
     hash text NOT NULL, body text NOT NULL,
     PRIMARY KEY (stream, revision), UNIQUE (stream, command_id));
   CREATE INDEX belfry_streams ON belfry_commits (stream) WHERE revision = 1;
   CREATE TABLE belfry_documents (
     collection text COLLATE "C", id text COLLATE "C", version integer NOT NULL, value text NOT NULL,
     PRIMARY KEY (collection, id));`,
];

const DISK_FULL = '53100';

/**
 * An acknowledged edit must be on the disk, and the loser of a race must see the winner's row, whatever the database's
 * defaults are. As start-up options, these would give way to any `options` in the URL.
 */
const SETTINGS = "SET synchronous_commit = on; SET default_transaction_isolation = 'read committed'";

export const configOf = (url: string): ClientConfig => ({
  connectionString: url,
  application_name: 'belfry',
  connectionTimeoutMillis: 10_000,
  query_timeout: 30_000,
  keepAlive: true,
});

/** A pool of connections. Each statement is a transaction of its own. */
export class Database {
  private readonly pool: pg.Pool;

  constructor(private readonly url: string) {
    this.pool = new pg.Pool({
      ...configOf(url),
      // eslint-disable-next-line @typescript-eslint/no-misused-promises -- The pool awaits it; its types lag behind.
      onConnect: (client) => client.on('error', () => undefined).query(SETTINGS),
    });
    // The pool drops an idle connection that breaks, and makes another when it needs one.
    this.pool.on('error', () => undefined);
  }

  async query<Row extends QueryResultRow>(text: string, ...values: unknown[]): Promise<QueryResult<Row>> {
    // PostgreSQL's text cannot hold NUL. JSON escapes it, but a name that someone asks for may have one.
    const storable = values.map((value) =>
      typeof value === 'string' ? value.replaceAll('\0', '\uFFFD') : value,
    );
    try {
      return await this.pool.query<Row>(text, storable);
    } catch (error) {
      // A full log makes the server panic, and what became of the statement then is open.
      const full =
        error instanceof pg.DatabaseError && error.code === DISK_FULL && error.severity === 'ERROR';
      throw new (full ? StoreFull : StoreUnavailable)('PostgreSQL', error);
    }
  }

  /** Servers that start together take turns. Ending the connection rolls back whatever is unfinished. */
  async prepare(): Promise<void> {
    const client = new pg.Client(configOf(this.url)).on('error', () => undefined);
    await client.connect();
    try {
      await client.query(SETTINGS);
      const encoding = await client.query<{ server_encoding: string }>('SHOW server_encoding');
      if (encoding.rows[0]!.server_encoding !== 'UTF8') throw new Error('its encoding must be UTF8');
      await client.query(
        `BEGIN; SELECT pg_advisory_xact_lock(hashtext('belfry'));
         CREATE TABLE IF NOT EXISTS belfry_format (version integer PRIMARY KEY)`,
      );
      const found = await client.query<{ max: number | null }>('SELECT max(version) FROM belfry_format');
      let format = found.rows[0]!.max ?? 0;
      requireKnownFormat(format, MIGRATIONS.length);
      for (const migration of MIGRATIONS.slice(format)) {
        await client.query(migration);
        await client.query('INSERT INTO belfry_format VALUES ($1)', [++format]);
      }
      await client.query('COMMIT');
    } finally {
      await client.end();
    }
  }

  close(): Promise<void> {
    return this.pool.end();
  }
}
