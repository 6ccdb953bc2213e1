import { Button, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { schoolDayFrom } from '../../../src/school/domain/calendar';
import { isIsoDate } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { roomsText, useCoverColumn } from '../bookings/covered';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { DateField } from '../publishing/DateSpan';
import { useCalendar, useSchool } from '../school/school';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { FigureTable } from '../ui/FigureTable';
import { Loaded } from '../ui/Loaded';
import { hindranceColumn } from './fields';
import { MeetingDialog } from './MeetingDialog';
import { NOBODY, useWords, type Meeting } from './meetings';

type Booked = Dto['MeetingDto'];

const useTexts = defineTexts({
  title: ['Meetings', 'Konferenzen'],
  from: ['From', 'Ab'],
  book: ['Book a meeting…', 'Konferenz buchen…'],
  none: ['No meeting is booked from that day on.', 'Ab diesem Tag ist keine Konferenz gebucht.'],
  find: ['Find a time', 'Termin finden'],
  day: ['Day', 'Tag'],
  time: ['Time', 'Zeit'],
  meeting: ['Meeting', 'Konferenz'],
  who: ['Who', 'Wer'],
  rooms: ['Rooms', 'Räume'],
  busy: ['In the way', 'Im Weg'],
  cancelling: ['Cancelling', 'Absage'],
  cancel: ['Cancel', 'Absagen'],
  round: ['Whole round', 'Ganze Runde'],
});

export function MeetingList(): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const { day, time, codes } = useWords();
  const { today } = useSchool();
  const coverColumn = useCoverColumn<Booked>();
  const [address, go] = useAddress();
  const asked = address('from');
  const from = isIsoDate(asked) ? asked : today;
  const [edited, setEdited] = useState<{ id?: string; fields: Meeting } | null>(null);
  const query = useRead('/meetings', { query: { from } }, { keep: true });
  const date = schoolDayFrom(useCalendar(), from) ?? from;
  const blank = { ...NOBODY, title: '', date, period: 0, length: 1, displace: false, extra: false };

  function cancelling(word: string, { fields }: Booked, meetings: Booked[]): ReactNode {
    const [label, meetingIds] = [`${word}: ${fields.title}`, meetings.map(({ id }) => id)];
    return (
      <Editing>
        <Button
          size="compact-xs"
          variant="subtle"
          c="red.9"
          aria-label={label}
          onClick={() => void edit(label, '/meetings/cancel', { body: { meetingIds } })}
        >
          {word}
        </Button>
      </Editing>
    );
  }
  const tools = (
    <>
      <DateField label={t('from')} value={from} onChange={(date) => go({ from: date })} />
      <Editing>
        <Button onClick={() => setEdited({ fields: blank })}>{t('book')}</Button>
      </Editing>
    </>
  );
  const who = ({ fields }: Booked): string[] => [...fields.groupIds, ...fields.teacherIds];

  function list(meetings: Booked[]): ReactNode {
    const actions = (meeting: Booked): ReactNode => {
      const round = meetings.filter(({ roundId }) => roundId && roundId === meeting.roundId);
      return (
        <>
          {cancelling(t('cancel'), meeting, [meeting])}
          {round.length > 1 && round[0] === meeting && cancelling(t('round'), meeting, round)}
        </>
      );
    };
    return (
      <Stack>
        <FigureTable
          title={t('title')}
          tools={tools}
          rows={meetings}
          columns={[
            { title: t('day'), value: ({ fields }) => day(fields.date) },
            { title: t('time'), value: ({ fields }) => time(fields) },
            { title: t('meeting'), value: ({ fields }) => fields.title, open: setEdited },
            { title: t('who'), value: (each) => codes(who(each)), show: (each) => codes(who(each), 6) },
            { title: t('rooms'), value: (each) => roomsText(codes(each.fields.roomIds), each) },
            ...coverColumn(meetings),
            hindranceColumn(t('busy')),
            { title: t('cancelling'), value: () => '', show: actions },
          ]}
        />
        {meetings.length === 0 && (
          <Empty next={{ page: 'meetings?tab=find', label: t('find') }}>{t('none')}</Empty>
        )}
        {edited && (
          <MeetingDialog meetingId={edited.id} meeting={edited.fields} onClose={() => setEdited(null)} />
        )}
      </Stack>
    );
  }
  return <Loaded query={query}>{list}</Loaded>;
}
