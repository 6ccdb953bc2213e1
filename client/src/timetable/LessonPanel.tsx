import { Anchor, Button, Checkbox, CloseButton, Group, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { same, sum, unique } from '../../../src/events/domain/collections';
import { weekLetter } from '../../../src/school/domain/calendar';
import { captionLine } from '../../../src/school/domain/names';
import { combinedPlansOf } from '../../../src/timetable/domain/combined-plans';
import { periodsByWeek } from '../../../src/timetable/domain/rotation-periods';
import { UNPLACED, type Pins } from '../../../src/timetable/domain/timetable';
import { schoolUrl } from '../api/http';
import { Timeline } from '../history/Timeline';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { byId, fullName, useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';
import { useBoard } from './board';
import { cellId, slotOfTarget } from './drag-targets';
import { FitsPanel } from './FitsPanel';
import { codesIn, type Lesson } from './lessons';
import { useMove } from './moves';
import { RoomChoice } from './RoomChoice';
import { SelectionPanel } from './SelectionPanel';
import { SlotSelect } from './SlotSelect';
import { shows } from './views';
import { WaysPanel } from './WaysPanel';

const useTexts = defineTexts({
  none: [
    'Select a lesson to see where it could go, and who changed it.',
    'Eine Stunde auswählen, um zu sehen, wohin sie passt und wer sie geändert hat.',
  ],
  periods_one: ['{{count}} period', '{{count}} Stunde'],
  periods_other: ['{{count}} periods', '{{count}} Stunden'],
  rotation: ['Periods by week: {{weeks}} = {{total}}', 'Stunden je Woche: {{weeks}} = {{total}}'],
  combined: ['Print the {{count}} plans by {{division}}', 'Die {{count}} Pläne nach {{division}} drucken'],
  coupled: ['Coupled with {{names}}', 'Gekoppelt mit {{names}}'],
  several: ['Ctrl+click selects several.', 'Strg+Klick wählt mehrere aus.'],
  solve: ['Place lessons automatically…', 'Stunden automatisch verplanen…'],
  all: ['Select all in this grid', 'Alle in diesem Plan auswählen'],
  fits: ['Or click an empty slot, to see what fits at', 'Oder eine leere Stelle anklicken: Was passt auf'],
  chains: ['Find a place…', 'Platz suchen…'],
  pinTime: ['Pin the time', 'Zeit fixieren'],
  pinRoom: ['Pin the room', 'Raum fixieren'],
  pinning: ['Pins of {{name}}', 'Fixierung von {{name}}'],
  unplace: ['Take off the grid', 'Zurückstellen'],
  clear: ['Select none', 'Auswahl aufheben'],
  history: ['History', 'Verlauf'],
});

export function LessonPanel(): ReactNode {
  const t = useTexts();
  const { may } = useMembership();
  const { teachers, subjects, rooms, rotation } = useSchool();
  const {
    selected: lesson,
    lessons,
    placements,
    editable,
    timetableId,
    marked,
    question,
    select,
  } = useBoard();
  if (marked.size > 0) return <SelectionPanel />;
  if (!lesson) return <NothingSelected />;
  if (question?.about === 'ways') return <WaysPanel lesson={lesson} to={question.to} />;
  const partners = lesson.movesWith
    .filter(({ lessonId }) => lessonId !== lesson.id)
    .map(({ lessonId }) => lessons.get(lessonId)!.name);
  const alike = [...lessons.values()].filter(
    ({ course }) =>
      course.subjectId === lesson.course.subjectId && same(course.groupIds, lesson.course.groupIds),
  );
  const byWeek = periodsByWeek(rotation.length, alike);
  const facts = [
    ...teachers.filter(({ id }) => lesson.course.teacherIds.includes(id)).map(fullName),
    t('periods', { count: lesson.length }),
    unique(byWeek).length > 1 &&
      t('rotation', {
        weeks: byWeek.map((periods, week) => `${weekLetter(week)} ${periods}`).join(' + '),
        total: sum(byWeek, Number),
      }),
    partners.length > 0 && t('coupled', { names: partners.join(', ') }),
    !editable && codesIn(byId(rooms), placements.get(lesson.id)?.roomIds ?? []),
  ];
  return (
    <Stack gap="sm">
      <div>
        <Group justify="space-between" wrap="nowrap">
          <Title order={2} size="h5">
            {captionLine(
              subjects.find(({ id }) => id === lesson.course.subjectId)?.name ?? '',
              lesson.groups,
            )}
          </Title>
          <CloseButton aria-label={t('clear')} onClick={() => select(null)} />
        </Group>
        {facts.filter(Boolean).map((fact, index) => (
          <Text key={index} size="sm" c="dimmed">
            {fact}
          </Text>
        ))}
      </div>
      {editable && <Controls lesson={lesson} />}
      {may('history.read') && (
        <section aria-label={t('history')}>
          <Title order={3} size="h6" mb={4}>
            {t('history')}
          </Title>
          <Timeline topic={`placement:${timetableId}:${lesson.id}`} />
        </section>
      )}
    </Stack>
  );
}

function NothingSelected(): ReactNode {
  const t = useTexts();
  const [school, language] = [useSchool(), useLanguage()];
  const { timetableId, lessons, placements, view, editable, question, select, mark } = useBoard();
  const [{ may }, [, go]] = [useMembership(), useAddress()];
  const asked = question?.about === 'fits' ? question : null;
  const ask = (cell: string): void =>
    select(null, cell ? { about: 'fits', slot: slotOfTarget(cell)!, view } : undefined);
  const markAll = (): void =>
    mark(
      [...lessons.values()].filter((each) => shows(view, each, placements.get(each.id))).map(({ id }) => id),
    );
  return (
    <Stack gap="sm">
      {!asked && (
        <Text size="sm" c="dimmed">
          {t('none')} {editable && t('several')}
        </Text>
      )}
      {editable && may('solver.run') && [...lessons.keys()].some((id) => !placements.get(id)?.slot) && (
        <Button size="xs" variant="light" onClick={() => go({ panel: 'solver' })}>
          {t('solve')}
        </Button>
      )}
      {editable && (
        <>
          <Button size="xs" variant="default" onClick={markAll}>
            {t('all')}
          </Button>
          <SlotSelect
            size="xs"
            label={t('fits')}
            value={asked ? cellId(0, asked.slot) : ''}
            onChange={({ target }) => ask(target.value)}
          />
          {asked && <FitsPanel {...asked} />}
        </>
      )}
      {combinedPlansOf(school.groups, view.id).map(([division, ids]) => (
        <Anchor
          key={division}
          size="sm"
          target="_blank"
          href={schoolUrl(school.id, '/print/timetables', {
            query: { kind: 'class', ids: ids.join(), timetableId, language },
          })}
        >
          {t('combined', { count: ids.length, division })}
        </Anchor>
      ))}
    </Stack>
  );
}

function Controls({ lesson }: { lesson: Lesson }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const move = useMove();
  const { placements, timetableId, select } = useBoard();
  const { slot, timePinned, roomsPinned } = placements.get(lesson.id) ?? UNPLACED;
  const pin = (pins: Partial<Pins>): void =>
    void edit(t('pinning', { name: lesson.name }), '/timetables/{timetableId}/pin-sets', {
      path: { timetableId },
      body: { pins: [{ lessonId: lesson.id, at: slot, ...pins }] },
    });
  return (
    <>
      <RoomChoice lesson={lesson} />
      <Group gap="xs">
        <Button size="xs" variant="default" onClick={() => select(lesson.id, { about: 'ways', to: null })}>
          {t('chains')}
        </Button>
        <Button size="xs" variant="default" disabled={!slot} onClick={() => move(lesson, null)}>
          {t('unplace')}
        </Button>
      </Group>
      <Group>
        <Checkbox
          size="xs"
          label={t('pinTime')}
          checked={timePinned}
          disabled={!slot}
          onChange={() => pin({ timePinned: !timePinned })}
        />
        <Checkbox
          size="xs"
          label={t('pinRoom')}
          checked={roomsPinned}
          onChange={() => pin({ roomsPinned: !roomsPinned })}
        />
      </Group>
    </>
  );
}
