import { Alert, Checkbox, List, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { schoolUrl } from '../api/http';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { byId } from '../school/school';
import { useMembership } from '../shell/membership';
import { FigureTable, type Column } from '../ui/FigureTable';
import { ProposalDialog } from '../ui/ProposalDialog';
import { useNames, useWords, type Exam, type Season } from './exams';

const [QUICK, THOROUGH] = [2, 12];

const useTexts = defineTexts({
  title: ['Proposal for {{name}}', 'Vorschlag für {{name}}'],
  strain: [
    'How often a pupil has two exams on one day: {{sameDay}}. On two days running: {{nextDay}}. Pinned exams stay.',
    'So oft hat jemand zwei Prüfungen an einem Tag: {{sameDay}}. An zwei Tagen in Folge: {{nextDay}}. Fixierte bleiben.',
  ],
  troubles_one: ['{{count}} exam is left open', '{{count}} Prüfung bleibt offen'],
  troubles_other: ['{{count}} exams are left open', '{{count}} Prüfungen bleiben offen'],
  was: ['Until now', 'Bisher'],
  proposed: ['Proposed', 'Vorschlag'],
  longer: ['Search for longer', 'Länger suchen'],
});

interface Props {
  season: Season;
  exams: Exam[];
  onClose: () => void;
}

export function Scheduler({ season, exams, onClose }: Props): ReactNode {
  const [t, words, names, edit] = [useTexts(), useWords(), useNames(), useClosingEdit(onClose)];
  const [longer, setLonger] = useState(false);
  const [title, seconds, known] = [t('title', { name: season.name }), longer ? THOROUGH : QUICK, byId(exams)];
  const timeOf = (examId: string, start: Exam['start']): string =>
    start ? `${names.date(start.date)}, ${names.periods(start.period, known.get(examId)?.length)}` : '–';
  const columns: Column<Dto['ExamPlacingDto']>[] = [
    { title: words('exam'), value: ({ examId }) => known.get(examId)?.name ?? '' },
    { title: t('was'), value: ({ examId, from }) => timeOf(examId, from) },
    { title: t('proposed'), value: ({ examId, start }) => timeOf(examId, start) },
    { title: words('rooms'), value: ({ rooms }) => names.seats(rooms) },
  ];
  return (
    <ProposalDialog<Dto['ExamProposalDto']>
      title={title}
      size="56rem"
      url={schoolUrl(useMembership().id, '/exams/proposal', {})}
      body={{ seasonId: season.id, seconds }}
      seconds={seconds}
      options={<Checkbox label={t('longer')} checked={longer} onChange={() => setLonger(!longer)} />}
      changesIn={({ placings }) => placings.length}
      onAccept={({ placings }) => edit(title, '/exams/placements', { body: { placings } })}
      onClose={onClose}
    >
      {({ placings, troubles, sameDay, nextDay }) => (
        <>
          <Text size="sm">{t('strain', { sameDay, nextDay })}</Text>
          {troubles.length > 0 && (
            <Alert color="orange" title={t('troubles', { count: troubles.length })}>
              <List size="sm">
                {troubles.map(({ examId, why }) => (
                  <List.Item key={examId}>
                    <b>{known.get(examId)?.name}</b>: {why}
                  </List.Item>
                ))}
              </List>
            </Alert>
          )}
          {placings.length > 0 && <FigureTable title={t('proposed')} columns={columns} rows={placings} />}
        </>
      )}
    </ProposalDialog>
  );
}
