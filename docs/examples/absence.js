// Marks a teacher absent, hears of it as every open page does, and takes it back.
// BELFRY_TOKEN=… node docs/examples/absence.js http://127.0.0.1:3000 MÜL 2027-01-11
import { once } from 'node:events';
import { io } from 'socket.io-client';

const [url, code, date] = process.argv.slice(2);
const token = process.env.BELFRY_TOKEN;

async function call(path, command) {
  const response = await fetch(`${url}/api${path}`, {
    method: command ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
    // With its id, a command can be sent again without counting twice.
    body: command && JSON.stringify({ commandId: crypto.randomUUID(), ...command }),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.message);
  return answer;
}

const [{ id: schoolId }] = (await call('/session')).schools;
const school = `/schools/${schoolId}`;
const teacher = (await call(school)).teachers.find((each) => each.code === code);
if (!teacher) throw new Error(`No teacher has the code ${code}`);

// The first notice says where the log stands. One follows for each commit, whoever made it.
const socket = io(url, { auth: { token, schoolId, channels: ['commit'] } });
socket.on('connect_error', (error) => console.error(error.message));
await once(socket, 'commit');

async function sendAndHear(path, command) {
  const [receipt, [notice]] = await Promise.all([call(school + path, command), once(socket, 'commit')]);
  const { absences } = await call(`${school}/days/${date}`);
  console.log(`Revision ${notice.revision} changed: ${notice.kinds.join(', ')}`);
  console.log(`Absent: ${absences.map(({ who }) => who).join(', ') || 'nobody'}`);
  return receipt;
}

const { revision } = await sendAndHear('/absences', { teacherId: teacher.id, from: date, to: date });
await sendAndHear(`/history/${revision}/revert`, {});
socket.close();
