import type { Database, Statement } from 'better-sqlite3';
import { RevisionConflict, type EventLog, type LogRecord } from '../event-log.js';
import { Followers } from '../followers.js';
import { promised } from './database.js';

const COLUMNS = 'revision, command_id AS commandId, hash, body';
const POLL_MS = 200;

export class SqliteEventLog implements EventLog {
  private readonly insert: Statement<[LogRecord & { stream: string }]>;
  private readonly after: Statement<[string, number, number], LogRecord>;
  private readonly byCommand: Statement<[string, string], LogRecord>;
  private readonly followers = new Followers();
  private readonly poller: NodeJS.Timeout;

  constructor(private readonly database: Database) {
    this.insert = database.prepare(
      `INSERT INTO commits SELECT @stream, @revision, @commandId, @hash, @body
       WHERE (SELECT coalesce(max(revision), 0) FROM commits WHERE stream = @stream) = @revision - 1
       ON CONFLICT DO NOTHING`,
    );
    this.after = database.prepare(
      `SELECT ${COLUMNS} FROM commits WHERE stream = ? AND revision > ? ORDER BY revision LIMIT ?`,
    );
    this.byCommand = database.prepare(`SELECT ${COLUMNS} FROM commits WHERE stream = ? AND command_id = ?`);

    // SQLite has no notifications, but data_version changes whenever another connection commits.
    const dataVersion = database.prepare('PRAGMA data_version').pluck();
    let seen = dataVersion.get();
    this.poller = setInterval(() => {
      try {
        const current = dataVersion.get();
        if (current !== seen) this.followers.wakeAll();
        seen = current;
      } catch {
        // A busy or failing disk must not end the process. The next poll sees what this one missed.
      }
    }, POLL_MS).unref();
  }

  append(stream: string, record: LogRecord): Promise<void> {
    return promised(() => {
      if (this.insert.run({ stream, ...record }).changes === 0) {
        throw new RevisionConflict(`${stream} cannot take revision ${record.revision}`);
      }
    });
  }

  read(stream: string, after: number, limit: number): Promise<LogRecord[]> {
    return promised(() => this.after.all(stream, after, limit));
  }

  findCommand(stream: string, commandId: string): Promise<LogRecord | undefined> {
    return promised(() => this.byCommand.get(stream, commandId));
  }

  streams(): Promise<string[]> {
    const query = 'SELECT DISTINCT stream FROM commits ORDER BY stream';
    return promised(() => this.database.prepare<[], string>(query).pluck().all());
  }

  follow(stream: string, wake: () => void): () => void {
    return this.followers.add(stream, wake);
  }

  close(): void {
    clearInterval(this.poller);
    this.followers.close();
  }
}
