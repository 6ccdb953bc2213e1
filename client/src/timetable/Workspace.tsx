import { Box, Flex, Group, NativeSelect, Stack, Switch } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { teachingDayOf } from '../../../src/timetable/domain/teachers-on-date';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { usePastMoment } from '../history/past';
import { defineTexts } from '../i18n/texts';
import { Colleagues } from '../live/Colleagues';
import { useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';
import { Loading } from '../ui/Loaded';
import { BoardContext, type Board, type Question } from './board';
import { Dragging } from './Dragging';
import { Figures } from './Figures';
import { useLessons } from './lessons';
import { LinkedGrids } from './LinkedGrids';
import { Overview } from './Overview';
import { usePlacements } from './placements';
import { Pointer } from './Pointer';
import { SidePanel } from './SidePanel';
import { useStrict } from './strict';
import { Tray } from './Tray';
import { ViewPicker } from './ViewPicker';
import { ownersOf, shows, viewFrom, viewShowing, type View } from './views';
import { WeekGrid } from './WeekGrid';

const ARRANGEMENTS = ['week', 'linked', 'overview', 'figures'] as const;

const useTexts = defineTexts({
  arrangement: ['Show', 'Ansicht'],
  week: ['One week', 'Eine Woche'],
  linked: ['Side by side', 'Nebeneinander'],
  overview: ['Whole school', 'Ganze Schule'],
  figures: ['Figures', 'Kennzahlen'],
  strict: ['Strict', 'Streng'],
  strictAbout: [
    'Refuses every drop that breaks a hard rule',
    'Lehnt jedes Ablegen ab, das eine harte Regel verletzt',
  ],
});

/** One timetable, live: its grids, its tray and the panels beside them. */
export function Workspace({
  timetable: { id: timetableId, published },
  courses,
}: {
  timetable: Dto['TimetableDto'];
  courses: Dto['CoursesDto'];
}): ReactNode {
  const t = useTexts();
  const school = useSchool();
  const { may } = useMembership();
  const [address, go] = useAddress();
  const lessons = useLessons(courses, teachingDayOf(published, school.today));
  const { provider, placements } = usePlacements(timetableId, lessons);
  const [colleagues, setColleagues] = useState<Board['colleagues']>([]);
  const [marked, setMarked] = useState<string[]>([]);
  const [question, setQuestion] = useState<Question | null>(null);
  const [preview, setPreview] = useState<Board['preview']>([]);
  const [strict, setStrict] = useStrict();

  const editable = usePastMoment() === null && may('timetable.edit');
  const view = viewFrom(school, address('by'), address('of'), (each) =>
    [...lessons.values()].some((lesson) => shows(each, lesson)),
  );
  const selected = lessons.get(address('lesson') ?? '');
  const hints = useRead(
    '/timetables/{timetableId}/hints/{lessonId}',
    editable && selected ? { path: { timetableId, lessonId: selected.id } } : null,
  );
  const verdict = useRead(
    '/timetables/{timetableId}/faults',
    may('drafts.read') ? { path: { timetableId } } : null,
  );
  if (!placements) return <Loading />;

  const show = (
    { kind, id }: Partial<View>,
    lesson: string | null = null,
    asked: Question | null = null,
  ): void => {
    go({ by: kind ?? null, of: id ?? null, lesson, ...(asked && { panel: 'lesson' }) });
    setQuestion(asked);
    setMarked([]);
  };
  const board: Board = {
    timetableId,
    lessons,
    placements,
    view,
    pane: 0,
    editable,
    strict,
    selected,
    select(lessonId, asked) {
      const lesson = lessons.get(lessonId ?? '');
      show(lesson ? viewShowing(view, lesson, placements.get(lesson.id)) : view, lessonId, asked);
    },
    marked: new Set(marked.length > 1 ? marked.filter((id) => lessons.has(id)) : []),
    mark(lessonIds) {
      const all = [...new Set(lessonIds)];
      go({ lesson: all.length === 1 ? all[0]! : null, panel: 'lesson' });
      setQuestion(null);
      setMarked(all);
    },
    question: editable ? question : null,
    preview,
    setPreview,
    colleagues,
    hints: hints.data,
    faulty: new Set(verdict.data?.faultyIds),
  };
  const codeOf = (theirs?: View): string | undefined =>
    theirs && ownersOf(school, theirs.kind).find(({ id }) => id === theirs.id)?.code;
  const arrangements = ARRANGEMENTS.filter((each) => each !== 'figures' || may('drafts.read'));
  const arrangement = arrangements.find((each) => each === address('show')) ?? 'week';

  return (
    <BoardContext value={board}>
      <Flex gap="md" direction={{ base: 'column', md: 'row' }} align={{ md: 'start' }}>
        <Stack gap={6} flex={1} miw={0}>
          <Group gap="xs">
            <ViewPicker view={view} onChange={(chosen) => show(chosen)} />
            <NativeSelect
              aria-label={t('arrangement')}
              data={arrangements.map((value) => ({ value, label: t(value) }))}
              value={arrangement}
              onChange={({ target }) => go({ show: target.value })}
            />
            {editable && (
              <Switch
                size="xs"
                label={t('strict')}
                title={t('strictAbout')}
                checked={strict}
                onChange={() => setStrict(!strict)}
              />
            )}
            <Box ml="auto" mih={30}>
              <Colleagues
                colleagues={colleagues}
                where={(state) => codeOf(state.view)}
                onFollow={(state) => show(state.view ?? view)}
              />
            </Box>
          </Group>
          <Pointer provider={provider} onColleagues={setColleagues}>
            {arrangement === 'figures' ? (
              <Figures onShow={({ kind, id }) => go({ by: kind, of: id, show: null })} />
            ) : (
              <Dragging overview={arrangement === 'overview'}>
                {arrangement === 'week' ? (
                  <WeekGrid />
                ) : arrangement === 'linked' ? (
                  <LinkedGrids />
                ) : (
                  <Overview />
                )}
                {editable && <Tray />}
              </Dragging>
            )}
          </Pointer>
        </Stack>
        <Box w={{ md: 330 }}>
          <SidePanel verdict={verdict} />
        </Box>
      </Flex>
    </BoardContext>
  );
}
