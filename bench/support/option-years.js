// Years of pupils for which a perfect blocking exists. It is laid out first, and pupils then choose one course of it
// from each of some blocks. The problem that is returned tells nothing of it.
import { Random } from '../../dist/solver/random.js';

function shuffled(items, random) {
  return items
    .map((item) => [random.next(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
}

/** Popular subjects get several courses, each in another block. A teacher has up to four, of one or two subjects. */
function layOut({ blocks, subjects, courses }, random) {
  const runsIn = Array.from({ length: subjects }, () => []);
  const laid = Array.from({ length: courses }, (_, index) => {
    const block = index % blocks;
    let offer = index;
    while (offer >= subjects || runsIn[offer].includes(block))
      offer = Math.floor(subjects * random.next() ** 2);
    runsIn[offer].push(block);
    return { offer, block };
  });
  const teachers = [];
  for (const course of laid.toSorted((a, b) => a.offer - b.offer)) {
    const free = (own) => own.length < 4 && own.every(({ block }) => block !== course.block);
    const teacher = teachers.slice(-2).find(free) ?? teachers[teachers.push([]) - 1];
    teacher.push(course);
    course.teacher = teacher;
  }
  return shuffled(laid, random);
}

/** Takes the emptier of two courses from each block, so that even sizes are possible too. */
function choose(byBlock, choices, random) {
  for (;;) {
    const taken = [];
    for (const block of shuffled(byBlock, random).slice(0, choices)) {
      const open = block.filter(({ offer }) => taken.every((each) => each.offer !== offer));
      if (open.length === 0) break;
      const [a, b] = [random.pick(open), random.pick(open)];
      taken.push((a.size ?? 0) <= (b.size ?? 0) ? a : b);
    }
    if (taken.length < choices) continue;
    for (const course of taken) course.size = (course.size ?? 0) + 1;
    return shuffled(taken, random);
  }
}

export function plantedYear(shape, seed) {
  const { blocks, subjects, pupils, choices } = shape;
  const random = new Random(seed);
  const laid = layOut(shape, random);
  const byBlock = Array.from({ length: blocks }, (_, block) =>
    laid.filter((course) => course.block === block),
  );
  const chosen = Array.from({ length: pupils }, () => choose(byBlock, choices, random));
  return {
    blocks,
    offers: subjects,
    courses: laid.map((course) => ({
      offer: course.offer,
      block: -1,
      allowed: 2 ** blocks - 1,
      fixed: false,
      rivals: course.teacher.filter((other) => other !== course).map((other) => laid.indexOf(other)),
      most: 30,
    })),
    pupils: chosen.map((own) => own.map(({ offer }) => ({ offer, rank: 1, seat: -1, pinned: false }))),
  };
}
