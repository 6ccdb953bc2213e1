import { expect, test } from 'vitest';
import { same } from '../../src/events/domain/collections.js';
import { addDays, weekdayOf } from '../../src/school/domain/dates.js';
import { slotName } from '../../src/school/domain/grid.js';
import { button, goTo, openBrowser, pick, screenshot } from '../support/browser.js';
import { card, drag, hold, seenAt } from '../support/grid.js';
import { fetExample } from '../support/needs.js';
import { serveProcess } from '../support/program.js';
import { apiClient } from '../support/server.js';

test(
  'two planners take a real school from a file to cover and overtime, and outlast a crash',
  { timeout: 240_000 },
  async (context) => {
    const file = fetExample(context, 'St-Marys-College-Puthanagadi.fet');
    const browser = await openBrowser(context);
    const server = await serveProcess();

    // Ada signs in with the printed link, and imports the school.
    const ada = await browser.open(server.link);
    await choosePassword(ada, 'Ada Lovelace');
    await ada.getByLabel('Name of the school').fill("St Mary's College");
    await button(ada, 'Create school').click();
    await ada.locator('input[type=file]').setInputFiles(file);
    await ada.getByText('Lessons: 718').waitFor();
    await screenshot(ada, 'walk/01-import');
    await button(ada, 'Import').click();
    await ada.getByRole('region', { name: 'Not placed' }).getByRole('button').first().waitFor();

    const schoolId = /schools\/(\w+)/.exec(ada.url())[1];
    const api = apiClient(server.url, (await ada.context().cookies())[0].value, schoolId);
    const school = await api.read('');
    const [{ id: timetableId }] = await api.read('/timetables');
    const plan = `/timetables/${timetableId}`;

    // She watches the solver, accepts its result and publishes it.
    await ada.getByRole('tab', { name: 'Solver' }).click();
    await screenshot(ada, 'walk/02-unplaced');
    await ada.getByLabel('Time to improve').selectOption('120');
    await button(ada, 'Start the solver').click();
    await ada.getByText('718 of 718 lessons placed').waitFor();
    await ada.getByText('Improving; soft cost').waitFor();
    await screenshot(ada, 'walk/03-solving');
    await button(ada, 'Stop and keep the best').click();
    await ada.getByText('Accepting moves 718 lessons').waitFor();
    await screenshot(ada, 'walk/04-result');
    await button(ada, 'Accept the result').click();
    await ada.getByText('The result was accepted.').waitFor();
    await button(ada, 'Publish…').click();
    await ada.getByLabel('First day').fill(school.today);
    await button(ada, 'Publish').click();
    await ada.getByText(/^Published from/).waitFor();
    expect(await api.read(`${plan}/faults`)).toMatchObject({ unplaced: 0, hard: 0 });

    // She invites Ben and sets up a display.
    await goTo(ada, 'Access');
    const people = ada.getByRole('region', { name: 'People' });
    await people.getByLabel('Name', { exact: true }).fill('Ben Okri');
    await people.getByLabel('Username').fill('ben');
    await button(ada, 'Invite').click();
    const ben = await browser.open(await ada.getByLabel('Sign-in link for Ben Okri').inputValue());
    await ada.getByRole('region', { name: 'Displays and programs' }).getByLabel('Name').fill('Staff room');
    await button(ada, 'Create token').click();
    const display = await browser.open(await ada.getByLabel('Open this address').inputValue(), {
      viewport: { width: 1920, height: 1080 },
    });
    await screenshot(ada, 'walk/05-access');
    await choosePassword(ben, 'Ben Okri');
    await display.getByText('No changes').first().waitFor();

    // Both look at one class, and see each other.
    const { code, first, second, slot, spare } = await twoLessonsThatFitOneSlot(api, school, plan);
    for (const page of [ada, ben]) {
      await goTo(page, 'Timetable');
      await pick(page, 'Timetable of', code);
      await seenAt(page, first.id, first.at);
    }
    await button(ben.getByRole('group', { name: 'Also here' }), 'Ada Lovelace').waitFor();
    const shown = (page) =>
      page.locator('[data-lesson]').evaluateAll((cards) => cards.map((each) => each.ariaLabel));
    expect(await shown(ben)).toEqual(await shown(ada));

    // Ada drags a lesson, and Ben sees it move.
    await drag(ada, first.id, spare);
    await seenAt(ben, first.id, spare);
    await card(ben, first.id).getByText('Ada Lovelace').waitFor();

    // Both go for the same slot. Ada lets go first.
    const [adaDrops, benDrops] = [await hold(ada, first.id, slot), await hold(ben, second.id, slot)];
    await screenshot(ben, 'walk/06-both-dragging');
    await adaDrops();
    await seenAt(ben, first.id, slot);
    await benDrops();
    const refusal = ben.getByRole('alert').filter({ hasText: 'Not saved' });
    expect(await refusal.innerText()).toMatch(new RegExp(`Ada Lovelace, .*Moved .* to ${slot}`));
    await seenAt(ben, second.id, second.at);
    await screenshot(ben, 'walk/07-refused');

    // The lesson's history says who moved it, when, and from where.
    await card(ben, first.id).click();
    const latest = ben.getByRole('region', { name: 'History' }).getByRole('listitem').first();
    await latest.getByText(`from ${spare}`).waitFor();
    expect(await latest.innerText()).toContain('Ada Lovelace');
    expect(Date.now() - Date.parse(await latest.locator('time').getAttribute('datetime'))).toBeLessThan(
      240_000,
    );
    await screenshot(ben, 'walk/08-history');

    // Ada marks a teacher absent on the next school day, and assigns a free colleague.
    const { date, teacher } = await someoneTeachingNextDay(api, school, plan);
    await goTo(ada, 'Cover');
    await ada.getByLabel('Date').fill(date);
    await ada
      .getByLabel('Last day')
      .and(ada.locator(`[min="${date}"]`))
      .waitFor();
    await pick(ada, 'Teacher', teacher);
    await button(ada, 'Mark absent').click();
    const assign = button(ada, /^Assign /).first();
    const substitute = (await assign.getAttribute('aria-label')).replace('Assign ', '');
    await display.getByText('open').first().waitFor();
    await assign.click();
    await display.locator('strong', { hasText: substitute }).waitFor();
    await button(ada, `Withdraw the cover by ${substitute}`).waitFor();
    await screenshot(ada, 'walk/09-cover');
    await screenshot(display, 'walk/10-display');

    await goTo(ada, 'Overtime');
    if (!date.startsWith(school.today.slice(0, 7))) await button(ada, 'Next').click();
    const overtime = ada.getByRole('row').filter({ hasText: substitute }).getByRole('cell').nth(1);
    expect(await overtime.innerText()).toBe('+1');
    await screenshot(ada, 'walk/11-overtime');

    // The server is killed. Ben goes on, and the pages recover by themselves.
    const before = await api.read(`${plan}/placements`);
    await goTo(ada, 'Timetable');
    await pick(ada, 'Timetable of', code);
    await server.kill('SIGKILL');
    await display.getByRole('alert').getByText('No connection since').waitFor();
    await drag(ben, first.id, spare);
    await ben.getByText('1 edit waiting').waitFor();
    await screenshot(ben, 'walk/12-waiting');
    await server.start();

    for (const page of [ada, ben]) {
      await seenAt(page, first.id, spare);
      await page.getByText('All saved').waitFor();
    }
    await button(ben.getByRole('group', { name: 'Also here' }), 'Ada Lovelace').waitFor();
    await display.getByRole('alert').waitFor({ state: 'hidden' });
    expect(await display.locator('strong').allInnerTexts()).toEqual([substitute]);
    const after = await api.read(`${plan}/placements`);
    const others = ({ placements }) => placements.filter(({ lessonId }) => lessonId !== first.id);
    expect(after.revision).toBe(before.revision + 1);
    expect(others(after)).toEqual(others(before));
    expect((await api.read(`/overtime/${date.slice(0, 7)}`)).total).toBe('1');
    await goTo(ada, 'History');
    await ada.getByText('Imported a file').waitFor();
    await screenshot(ada, 'walk/13-school-history');
    expect(browser.errors).toEqual([]);
  },
);

async function choosePassword(page, name) {
  await page.getByLabel('Your name').fill(name);
  await page.getByLabel('New password').fill('correct horse battery');
  await button(page, 'Save').click();
  await button(page, name).waitFor();
}

/** The solver's result differs from run to run, so the lessons to play with are looked for. */
async function twoLessonsThatFitOneSlot(api, { groups, grid }, plan) {
  const { courses, lessons } = await api.read('/courses');
  const { placements } = await api.read(`${plan}/placements`);
  for (const group of groups.filter(({ kind }) => kind === 'class')) {
    const own = [];
    for (const { id, courseId } of lessons) {
      if (!same(courses.find((course) => course.id === courseId).groupIds, [group.id])) continue;
      const at = slotName(grid, placements.find(({ lessonId }) => lessonId === id).slot);
      const hints = (await api.read(`${plan}/hints/${id}`)).filter(
        ({ faults }) => !faults.some(({ hard }) => hard),
      );
      own.push({ id, at, free: hints.map(({ slot }) => slotName(grid, slot)).filter((name) => name !== at) });
    }
    for (const first of own.filter(({ free }) => free.length > 1)) {
      const second = own.find(
        (other) => other !== first && other.free.some((name) => first.free.includes(name)),
      );
      const slot = second?.free.find((name) => first.free.includes(name));
      if (slot)
        return { code: group.code, first, second, slot, spare: first.free.findLast((name) => name !== slot) };
    }
  }
  throw new Error('No two lessons of a class fit the same slot');
}

async function someoneTeachingNextDay(api, { today, grid, teachers }, plan) {
  let date = addDays(today, 1);
  while (!grid.weekdays.includes(weekdayOf(date))) date = addDays(date, 1);
  const { courses, lessons } = await api.read('/courses');
  const { placements } = await api.read(`${plan}/placements`);
  const { lessonId } = placements.find(({ slot }) => grid.weekdays[slot.day] === weekdayOf(date));
  const { courseId } = lessons.find(({ id }) => id === lessonId);
  const [teacherId] = courses.find(({ id }) => id === courseId).teacherIds;
  return { date, teacher: teachers.find(({ id }) => id === teacherId).code };
}
