import { accountsOf } from '../staffing/domain/accounts.js';
import { deriveCurriculum } from '../staffing/domain/curriculum.js';
import {
  changeStaffingSettings,
  editAdjustments,
  editQuotas,
  editWishes,
} from '../staffing/domain/tables.js';
import { spanOn } from '../staffing/domain/terms.js';
import type { Author } from './author.js';

const DUTIES = ['Head of department', 'Library', 'Staff council', 'Mentoring'];

/** Curricula, a full post that suits the courses, and reductions for some of those who teach least. */
export async function addStaffing(author: Author): Promise<void> {
  await author.run('curriculum', deriveCurriculum, {});
  const accounts = accountsOf(author.state, spanOn(author.state, author.state.rotation.anchor)).toSorted(
    (a, b) => Number(a.actual) - Number(b.actual),
  );
  const fullPost = String(Math.ceil(Number(accounts[Math.floor(accounts.length * 0.6)]!.actual)));
  await author.run('full-post', changeStaffingSettings, { fullPost });
  const fullTime = accounts.filter(({ share }) => share === '1');
  await author.run('reductions', editAdjustments, {
    add: DUTIES.map((why, index) => ({ teacherId: fullTime[index]!.teacherId, amount: '2', why })),
  });
  await author.run('quotas', editQuotas, { add: [{ why: DUTIES[0]!, periods: '6' }] });
  await author.run('teaching-wishes', editWishes, {
    add: [
      { teacherId: fullTime[0]!.teacherId, kind: 'likes', highest: 7 },
      { teacherId: fullTime[1]!.teacherId, kind: 'dislikes', lowest: 11 },
    ],
  });
}
