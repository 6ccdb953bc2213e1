import { subjects } from '../../src/school/domain/events.js';
import { acceptBlocking, moveCourse, seatPupil } from '../../src/options/domain/arranging.js';
import { boardOf, unmetChoicesOf } from '../../src/options/domain/board.js';
import { optionBlocks, optionCourses, optionYears } from '../../src/options/domain/events.js';
import { choicesOf, NEW_YEAR, offerName } from '../../src/options/domain/options.js';
import { basisOf, pose } from '../../src/options/domain/posed.js';
import { editPupils } from '../../src/options/domain/pupil-edits.js';
import { splitMarks } from '../../src/options/domain/spelling.js';
import { timetableOptions } from '../../src/options/domain/timetabling.js';
import { searchBlocking } from '../../src/options/search/search.js';
import { model } from '../../src/model.js';
import { CoverSchool } from './cover.js';

export const YEAR = 'Y11';

/** A school whose classes 11a and 11b choose options. Pupils, blocks and courses have their codes as ids. */
export class OptionsSchool extends CoverSchool {
  constructor(blocks = 'A B', grid?) {
    super(grid);
    this.group('11a').group('11b');
    this.given(
      optionYears.Added.of({ ...NEW_YEAR, id: YEAR, name: YEAR, groupIds: ['11a', '11b'], timetabled: [] }),
    );
    for (const code of blocks.split(' ').filter(Boolean)) this.block(code);
  }

  block(id, more = {}) {
    const plain = {
      id,
      yearId: YEAR,
      code: id,
      level: null,
      periods: null,
      closed: false,
      barredTeacherIds: [],
    };
    return this.given(...optionBlocks.save(this.state, { ...plain, ...more }));
  }

  /** Each as "Bio1 A KIM": its code, which starts with its subject, then perhaps its block (or -) and its teacher. */
  courses(list, more = {}) {
    for (const [id, block = '-', ...teacherIds] of list.split(', ').map((each) => each.split(' '))) {
      const { subjectId, level } = this.wish(id.replace(/\d+$/, ''));
      for (const each of teacherIds) this.teacher(each);
      const blockId = block === '-' ? null : block;
      const course = { id, yearId: YEAR, code: id, subjectId, level, teacherIds, blockId };
      this.given(optionCourses.Added.of({ ...course, split: [1], most: null, pinned: false, ...more }));
    }
    return this;
  }

  wish(written) {
    const { rest: id, level = 'basic', status = 'oral' } = splitMarks(written);
    if (!this.state.subjects.has(id)) this.given(subjects.Added.of({ id, code: id, name: id }));
    return { subjectId: id, level, status };
  }

  /** Choices as "Bio1 exam, Ch": one that names a course has a seat in it. */
  pupil(id, written, groups = '11a') {
    const items = written.split(', ').filter(Boolean);
    const choices = items.map((item) => this.wish(item.replace(/\d+/, '')));
    const add = [{ code: id, name: id, groupIds: groups.split(' '), choices }];
    this.given(...model.decide(this.state, editPupils, { add }, { now: this.now, newId: () => id }).events);
    for (const item of items.filter((each) => /\d/.test(each))) this.seat(id, item.split(' ')[0]);
    return this;
  }

  seat(pupilId, to, more = {}) {
    const { subjectId } = this.state.optionCourses.get(to);
    const from = choicesOf(this.state, pupilId).find((each) => each.subjectId === subjectId).courseId;
    return this.run(seatPupil, { pupilId, subjectId, from, to, ...more });
  }

  moveCourse(courseId, to) {
    return this.run(moveCourse, { courseId, from: this.blockOf(courseId), to });
  }

  blockOf(courseId) {
    return this.state.optionCourses.get(courseId).blockId;
  }

  /** As "Bio1 Ch2", with - for a choice that has no seat. */
  seats(pupilId) {
    return choicesOf(this.state, pupilId)
      .map(({ courseId }) => this.state.optionCourses.get(courseId)?.code ?? '-')
      .join(' ');
  }

  /** Searches, accepts the result, and returns it. */
  search({ scope = 'all', gently = false } = {}) {
    const found = searchBlocking(pose(this.state, YEAR, scope).problem, { seconds: 60, seed: 1, gently });
    this.run(acceptBlocking, { yearId: YEAR, basis: basisOf(pose(this.state, YEAR)), ...found });
    return found;
  }

  board(courseId) {
    const posed = pose(this.state, YEAR);
    return boardOf(this.state, posed)[posed.courses.findIndex(({ id }) => id === courseId)];
  }

  /** As [pupil, choice, why, alternatives]. */
  unmet() {
    return unmetChoicesOf(this.state, pose(this.state, YEAR)).map((each) => [
      each.pupilId,
      offerName(this.state, each),
      each.why.en,
      each.alternatives.map((offer) => offerName(this.state, offer)).join(' '),
    ]);
  }

  apply(options?) {
    return this.run(timetableOptions, { yearId: YEAR }, options);
  }

  lessonOf(courseId, position = 0) {
    return [...this.state.lessons.values()].find(
      (each) => each.courseId === courseId && each.position === position,
    ).id;
  }
}
