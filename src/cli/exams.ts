import { writeFileSync } from 'node:fs';
import { stringify } from 'csv-stringify/sync';
import { counted } from '../events/domain/text.js';
import { assess, slotsFor } from '../exams/scheduler/enrolments.js';
import { timeLimit, type Progress } from '../exams/scheduler/problem.js';
import { readEnrolments } from '../formats/enrolments.js';
import { atPath, bytesAt, requireWritable } from './files.js';

/** Kept back for checking the plan, writing it and ending the process. */
const SECONDS_TO_FINISH = 0.25;

export interface ExamOptions {
  slots: number;
  seconds: number;
  seed: number;
  out: string;
}

export function scheduleExams(path: string, { slots, seconds, seed, out }: ExamOptions): void {
  const enrolments = atPath(path, () => readEnrolments(bytesAt(path)));
  const { exams, pupils, warnings } = enrolments;
  requireWritable(out);
  for (const warning of warnings) console.error(`belfry: ${warning.en}`);

  const overloaded = [...pupils].find(([, own]) => own.length > slots);
  // A slow start means a large file or a busy machine, and so a slow finish too.
  const spent = 1.5 * process.uptime() + SECONDS_TO_FINISH;
  // Where no plan can exist, a short search for a near miss is enough.
  const left = Math.min(overloaded ? 2 : Infinity, 0.98 * seconds - spent);
  const slotOf = slotsFor(enrolments, slots, shown(timeLimit(left)), seed);
  if (process.stderr.isTTY) process.stderr.write('\r\x1b[K');
  const rows = exams.map((exam, index) => [exam, slotOf[index]! + 1]);
  atPath(out, () => writeFileSync(out, stringify([['exam', 'slot'], ...rows], { escape_formulas: true })));

  const { cost, clashes } = assess(enrolments, slotOf);
  console.log(
    `${out}: ${counted(exams.length, 'exam')} of ${counted(pupils.size, 'pupil')} in ${counted(slots, 'slot')}, ` +
      `${counted(clashes.length, 'clash', 'clashes')}, cost ${cost.toFixed(4)}`,
  );
  if (!clashes[0]) return;
  const [a, b] = clashes[0].exams;
  const why = overloaded
    ? `impossible: ${overloaded[0]} has ${overloaded[1].length} exams, and so needs as many slots`
    : 'no plan without a clash was found; allow more slots or more seconds';
  console.error(
    `belfry: ${why}. ${clashes[0].pupil} has ${exams[a]} and ${exams[b]} in slot ${slotOf[a]! + 1}.`,
  );
  process.exitCode = 2;
}

function shown(progress: Progress): Progress {
  if (!process.stderr.isTTY) return progress;
  let percent = -1;
  return (steps) => {
    const used = progress(steps);
    if (Math.floor(100 * used) > percent)
      process.stderr.write(`\r\x1b[KScheduling: ${(percent = Math.floor(100 * used))}%`);
    return used;
  };
}
