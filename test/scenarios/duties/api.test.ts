import { expect, test } from 'vitest';
import { post, yardSchool } from '../../support/duties.js';
import { pagesOf } from '../../support/pdf.js';
import { testServer } from '../../support/server.js';

test('a teacher sees and prints the published roster, but no draft, and no colleague’s minutes or wishes', async () => {
  const school = yardSchool()
    .wish('MAY', 'avoided', { placeId: 'Yard' })
    .place('Hall', ['Mon 2/3'])
    .place('Rota', ['Mon 1']);
  school.assign('Rota Mon 1 LEE');
  const server = await testServer(school);
  const [ada, kim] = [
    await server.member('Ada'),
    await server.member('Kim', 'teacher', { teacherId: 'KIM' }),
  ];
  const draft = (await ada.post('/rosters', { name: 'Secret' }).expect(200)).body.id;
  expect(await kim.read('/rosters')).toMatchObject([{ name: 'Autumn', inForce: true }]);
  for (const path of [`/rosters/${draft}`, `/print/rosters/${draft}`]) await kim.get(path).expect(404);

  const path = `/rosters/${school.rosterId}`;
  expect(JSON.stringify(await ada.read(path))).toContain('would rather not');
  expect(await kim.read(path)).toMatchObject({
    posts: [
      { place: 'Hall', open: 1 },
      { place: 'Yard', duties: [{ label: 'MAY', reasons: [] }] },
    ],
    loads: [{ teacherId: 'KIM', target: 10, minutes: 0 }],
  });
  const pages = await pagesOf((await kim.get(`/print${path}`).expect(200)).body);
  expect(pages).toEqual([
    expect.stringMatching(/^Break duties.*2\/3 Hall \(open\)\s+2\/3 Yard MAY/s),
    expect.stringMatching(/by teacher.*MAY 2\/3 Yard/s),
    expect.stringMatching(/^Stand-by.*1 Rota LEE/s),
    expect.stringMatching(/LEE 1 Rota/),
  ]);
});

test('a proposal stores nothing until it is accepted, and bad input names its field', async () => {
  const school = yardSchool().place('Hall', ['Mon 2/3'], { roomIds: ['R7c'] });
  const ada = await (await testServer(school)).member('Ada');
  const path = `/rosters/${school.rosterId}`;
  const { add, remove, outcome } = await ada.read(`${path}/proposal`);
  expect([add, outcome.posts[0].open, (await ada.read(path)).posts[0].open]).toEqual([
    [post('Hall Mon 2/3 LEE')],
    0,
    1,
  ]);
  await ada.post(`${path}/proposal`, { add, remove }).expect(200);
  expect((await ada.read(path)).posts[0].duties).toMatchObject([{ label: 'LEE', pinned: false }]);

  const fieldOf = async (pending) => (await pending.expect(400)).body.field;
  expect(await fieldOf(ada.patch('/duties/settings', { mostPerDay: null }))).toBe('mostPerDay');
  expect(await fieldOf(ada.get(`${path}/candidates?placeId=Hall&day=0&period=1`))).toBe('period');
  expect(await fieldOf(ada.get(`${path}/candidates?placeId=Hall&day=0&period=1.5&week=1`))).toBe('week');
  const weeks = { kind: 'rotation', weeks: [1] };
  expect(await fieldOf(ada.post(`${path}/duties`, { add: [{ ...post('Hall Mon 2/3 KIM'), weeks }] }))).toBe(
    'add.0.weeks',
  );
  await ada.patch('/duties/settings', { mostPerDay: 2 }).expect(200);
  expect((await ada.read('/duties/set-up')).settings).toMatchObject({ mostPerDay: 2, mostPerWeek: 4 });
});
