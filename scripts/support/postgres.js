// A PostgreSQL cluster of one's own, in a temporary folder and on a free loopback port.
import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';

const DEBIAN = '/usr/lib/postgresql';

/** The folder that holds `initdb` and `pg_ctl`, if there is one. */
export function postgresPrograms() {
  const versions = existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : [];
  return [
    process.env.POSTGRES_BIN,
    ...versions.map((version) => join(DEBIAN, version, 'bin')),
    ...process.env.PATH.split(delimiter),
  ].find((folder) => folder && existsSync(join(folder, 'initdb')));
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** PostgreSQL refuses to run as root. */
function owner() {
  if (process.getuid?.() !== 0) return {};
  const [uid, gid] = ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'postgres'])));
  return { uid, gid };
}

/** Without `fsync` it still survives a crash of its own, and recovers without syncing each of its files first. */
export async function startCluster({ fsync = true } = {}) {
  const programs = postgresPrograms();
  if (!programs) throw new Error('Install PostgreSQL (apt install postgresql), or set POSTGRES_BIN');
  const folder = mkdtempSync(join(tmpdir(), 'belfry-postgres-'));
  const options = { ...owner(), cwd: folder };
  if (options.uid) chownSync(folder, options.uid, options.gid);
  const run = (program, ...args) =>
    promisify(execFile)(join(programs, program), ['-D', 'data', ...args], options);
  const port = await freePort();
  const settings = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c shared_buffers=32MB -c fsync=${fsync}`;
  let databases = 0;

  const cluster = {
    port,
    start: () => run('pg_ctl', 'start', '-w', '-l', 'log', '-o', settings),
    /** `immediate` is a crash: the next start recovers from the write-ahead log. */
    stop: (mode = 'immediate') => run('pg_ctl', 'stop', '-w', '-m', mode),
    /** The URL of a new, empty database. */
    async database() {
      const name = `belfry${++databases}`;
      await sql(`postgres://belfry@127.0.0.1:${port}/postgres`, `CREATE DATABASE ${name}`);
      return `postgres://belfry@127.0.0.1:${port}/${name}`;
    },
    remove() {
      process.off('exit', cluster.remove);
      if (existsSync(join(folder, 'data', 'postmaster.pid'))) {
        execFileSync(join(programs, 'pg_ctl'), ['stop', '-D', 'data', '-w', '-m', 'immediate'], options);
      }
      rmSync(folder, { recursive: true, force: true });
    },
  };
  process.once('exit', cluster.remove);
  await run('initdb', '-U', 'belfry', '-A', 'trust', '-E', 'UTF8', '--no-locale', '--no-sync');
  await cluster.start();
  return cluster;
}

export async function sql(url, query) {
  const client = new pg.Client(url);
  await client.connect();
  return (await client.query(query).finally(() => client.end())).rows;
}
