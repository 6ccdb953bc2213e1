import { closeSync, mkdirSync, openSync } from 'node:fs';
import Sqlite, { type Database } from 'better-sqlite3';
import { requireKnownFormat, StoreFull, StoreUnavailable } from '../failures.js';
import { sqliteFile } from './file.js';

/** Each entry takes the store one format version further. Released entries never change. */
const MIGRATIONS = [
  `CREATE TABLE commits (
     stream TEXT NOT NULL, revision INTEGER NOT NULL, command_id TEXT NOT NULL,
     hash TEXT NOT NULL, body TEXT NOT NULL,
     PRIMARY KEY (stream, revision), UNIQUE (stream, command_id));
   CREATE TABLE documents (
     collection TEXT NOT NULL, id TEXT NOT NULL, version INTEGER NOT NULL, value TEXT NOT NULL,
     PRIMARY KEY (collection, id));`,
];

export function openDatabase(folder: string): Database {
  const file = sqliteFile(folder);
  let database: Database | undefined;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    // The file holds password hashes and keys. SQLite gives its journals the same mode.
    closeSync(openSync(file, 'a', 0o600));
    database = new Sqlite(file);
    prepare(database);
    return database;
  } catch (cause) {
    database?.close();
    throw new Error(`Cannot open ${file}: ${(cause as Error).message}`, { cause });
  }
}

function prepare(database: Database): void {
  const format = (): number => database.pragma('user_version', { simple: true }) as number;
  requireKnownFormat(format(), MIGRATIONS.length);
  database.pragma('journal_mode = WAL');
  // FULL syncs the journal at each commit, so that an acknowledged edit survives a power cut.
  database.pragma('synchronous = FULL');
  // On macOS, a plain sync stops at the drive's cache.
  database.pragma('fullfsync = ON');
  // Overwrites freed pages, so that a destroyed key does not linger in the file.
  database.pragma('secure_delete = ON');
  // Opening must not write, so that a server on a full disk still shows its plans.
  if (format() === MIGRATIONS.length) return;
  database
    .transaction(() => {
      for (const migration of MIGRATIONS.slice(format())) database.exec(migration);
      database.pragma(`user_version = ${MIGRATIONS.length}`);
    })
    .immediate();
}

/** The commit never reached the journal whole. A quota or a limit on a file's size gives the second. */
const NOT_WRITTEN = ['SQLITE_FULL', 'SQLITE_IOERR_WRITE'];

/** Gives a synchronous call the ports' shape: failures arrive as rejections. */
export const promised = <T>(run: () => T): Promise<T> =>
  new Promise<T>((resolve) => resolve(run())).catch((error: unknown) => {
    if (!(error instanceof Sqlite.SqliteError)) throw error;
    throw new (NOT_WRITTEN.includes(error.code) ? StoreFull : StoreUnavailable)('SQLite', error);
  });
