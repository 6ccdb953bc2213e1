import { Alert, Group, NativeSelect, Select, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { unique } from '../../../src/events/domain/collections';
import { captionOf } from '../../../src/school/domain/names';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { ExportButton } from '../formats/ExportButton';
import { defineTexts } from '../i18n/texts';
import { usePrintChoices } from '../publishing/print/print-choices';
import { useSchool } from '../school/school';
import { codes } from '../school/tables/columns';
import { inLanes } from '../timetable/lanes';
import { tintOf } from '../timetable/LessonCard';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { Pager } from '../ui/Pager';
import classes from './options.module.css';
import { PrintButton } from './PrintButton';
import { useNames } from './year';

const useTexts = defineTexts({
  pupil: ['Pupil', 'Name'],
  timetable: ['Timetable', 'Stundenplan'],
  of: ['Timetable of {{name}}', 'Stundenplan von {{name}}'],
  nobody: [
    'There are no pupils yet. Enter or import them first.',
    'Es gibt noch keine Lernenden. Bitte zuerst eintragen oder importieren.',
  ],
  import: ['Import', 'Import'],
  nothing: [
    'None of this pupil’s lessons is placed yet. Put the options into the timetable from the board, and run the solver.',
    'Noch keine dieser Stunden ist verplant. Bitte die Blockung in den Stundenplan übernehmen und die Automatik starten.',
  ],
  unplaced: ['Not placed yet: {{names}}', 'Noch nicht verplant: {{names}}'],
  one: ['This pupil', 'Diese Person'],
  class: ['All of {{name}}', 'Alle aus {{name}}'],
  day: ['Day', 'Tag'],
  period: ['Period', 'Stunde'],
  length: ['Length', 'Länge'],
  subject: ['Subject', 'Fach'],
  details: ['Group, teachers and rooms', 'Gruppe, Lehrkräfte und Räume'],
});

type Lesson = Dto['PupilTimetableDto']['lessons'][number];

export function PupilTimetable(): ReactNode {
  const t = useTexts();
  return (
    <Loaded query={useRead('/pupils', {}, { watch: ['pupil'] })}>
      {(pupils) =>
        pupils.length > 0 ? (
          <Chosen pupils={pupils} />
        ) : (
          <Empty next={{ page: 'import', label: t('import') }}>{t('nobody')}</Empty>
        )
      }
    </Loaded>
  );
}

function Chosen({ pupils }: { pupils: Dto['PupilDto'][] }): ReactNode {
  const t = useTexts();
  const names = useNames();
  const [address, go] = useAddress();
  const { timetables } = usePrintChoices();
  const index = Math.max(
    0,
    pupils.findIndex(({ id }) => id === address('pupil')),
  );
  const { id: pupilId, name, code, classId } = pupils[index]!;
  const query = { timetableId: address('timetable') ?? undefined };
  const week = useRead('/pupils/{pupilId}/timetable', { path: { pupilId }, query });
  const printed = { timetableId: week.data?.timetableId ?? undefined };
  const title = t('of', { name: name || code });
  const { grid } = useSchool();
  const wordsOf = useLessonWords();
  return (
    <Stack gap="xs">
      <Group gap="xs">
        <Pager onStep={(step) => go({ pupil: pupils.at((index + step) % pupils.length)!.id })}>
          <Select
            size="xs"
            w={260}
            searchable
            limit={100}
            aria-label={t('pupil')}
            data={pupils.map((each) => ({
              value: each.id,
              label: `${each.name || each.code} · ${names.group(each.classId)}`,
            }))}
            value={pupilId}
            onChange={(pupil) => go({ pupil })}
          />
        </Pager>
        <NativeSelect
          size="xs"
          mr="auto"
          aria-label={t('timetable')}
          data={timetables}
          value={query.timetableId ?? ''}
          onChange={({ target }) => go({ timetable: target.value || null })}
        />
        <PrintButton label={t('one')} route="/print/pupils" query={{ ...printed, ids: [pupilId] }} />
        {classId && (
          <PrintButton
            label={t('class', { name: names.group(classId) })}
            route="/print/pupils"
            query={{ ...printed, groupId: classId }}
          />
        )}
        <ExportButton
          table={() => ({
            title,
            header: [t('day'), t('period'), t('length'), t('subject'), t('details')],
            rows: (week.data?.lessons ?? []).map((lesson) => [
              grid.days[lesson.day]!.name,
              grid.periods[lesson.period]!.name,
              lesson.length,
              ...wordsOf(lesson),
            ]),
          })}
        />
      </Group>
      <Loaded query={week}>
        {({ lessons, unplaced }) =>
          lessons.length === 0 ? (
            <Empty next={{ page: 'timetable?panel=solver', label: t('timetable') }}>{t('nothing')}</Empty>
          ) : (
            <>
              {unplaced.length > 0 && (
                <Alert color="yellow" py="xs">
                  {t('unplaced', { names: unique(unplaced).join(', ') })}
                </Alert>
              )}
              <Week title={title} lessons={lessons} />
            </>
          )
        }
      </Loaded>
    </Stack>
  );
}

function useLessonWords(): (lesson: Lesson) => [subject: string, details: string] {
  const { subjects, groups, teachers, rooms } = useSchool();
  const [subject, group, teacher, room] = [codes(subjects), codes(groups), codes(teachers), codes(rooms)];
  return ({ subjectId, groupIds, teacherIds, roomIds, weeks }) => {
    const [heading, whom] = captionOf(subject.show([subjectId]), group.show(groupIds));
    const details = [whom, teacher.show(teacherIds), room.show(roomIds)];
    return [heading + (weeks && ` (${weeks})`), details.filter(Boolean).join(' · ')];
  };
}

function Week({ title, lessons }: { title: string; lessons: Lesson[] }): ReactNode {
  const school = useSchool();
  const [{ days, periods }, subjects] = [school.grid, codes(school.subjects)];
  const wordsOf = useLessonWords();
  const style = {
    gridTemplateColumns: `auto repeat(${days.length}, minmax(130px, 1fr))`,
    gridTemplateRows: `auto repeat(${periods.length}, minmax(50px, auto))`,
  };
  return (
    <section className={classes['week']} aria-label={title} tabIndex={0} style={style}>
      {periods.map(({ name, start }, period) => (
        <Text key={period} size="sm" px={6} style={{ gridArea: `${period + 2} / 1` }}>
          <b>{name}</b> <small>{start}</small>
        </Text>
      ))}
      {days.map(({ name }, day) => [
        <Text key={day} size="sm" fw={600} px={10} style={{ gridArea: `1 / ${day + 2}` }}>
          {name}
        </Text>,
        ...inLanes(
          lessons
            .filter((each) => each.day === day)
            .map((each) => ({ ...each, start: each.period, end: each.period + each.length })),
        ).map((lesson) => {
          const { lessonId, subjectId, period, length, lane, lanes } = lesson;
          const [subject, details] = wordsOf(lesson);
          const gridArea = `${period + 2} / ${day + 2} / span ${length}`;
          return (
            <div
              key={lessonId}
              role="group"
              aria-label={`${name} ${periods[period]!.name}`}
              className={classes['lesson']}
              style={{
                ...tintOf({ subject: subjects.show([subjectId]) }),
                gridArea,
                width: `${100 / lanes}%`,
                marginLeft: `${(100 * lane) / lanes}%`,
              }}
            >
              <b>{subject}</b>
              <Text size="xs">{details}</Text>
            </div>
          );
        }),
      ])}
    </section>
  );
}
