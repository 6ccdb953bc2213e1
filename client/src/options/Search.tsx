import { Button, Checkbox, Group, NativeSelect, Paper, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { SCOPES, type Scope } from '../../../src/options/domain/options';
import { useAction } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Dialog } from '../ui/Dialog';
import { BusyButton } from '../ui/BusyButton';
import { Failure } from '../ui/Failure';
import { FigureTable } from '../ui/FigureTable';
import { Searching } from '../ui/Searching';
import type { Board, OnBoard } from './year';

const useTexts = defineTexts({
  scope: ['What may move', 'Was sich ändern darf'],
  all: ['All courses that are not pinned', 'Alle nicht fixierten Kurse'],
  open: ['Only courses without a block', 'Nur Kurse ohne Schiene'],
  none: ['No course, only pupils', 'Kein Kurs, nur Lernende'],
  time: ['Search for up to', 'Suchen bis zu'],
  seconds: ['{{count}} seconds', '{{count}} Sekunden'],
  gently: ['Move as few pupils as possible', 'Möglichst wenige Lernende umteilen'],
  search: ['Find a blocking', 'Blockung suchen'],
  searching: ['Searching', 'Suche läuft'],
  proposal: ['Proposal', 'Vorschlag'],
  figure: ['Figure', 'Kennzahl'],
  now: ['Now', 'Jetzt'],
  unmetChoices: ['Unmet choices', 'Unerfüllte Wahlen'],
  pupilsAffected: ['Pupils who must choose again', 'Lernende, die umwählen müssen'],
  overLimit: ['Pupils over the size limits', 'Lernende über der Höchstzahl'],
  widestGap: ['Largest difference between sister courses', 'Größter Unterschied zwischen Parallelkursen'],
  moves: [
    'Courses that change their block: {{courses}}. Pupils who change a course: {{pupils}}. Changes of an exam course: {{exams}}.',
    'Kurse, die die Schiene wechseln: {{courses}}. Lernende, die einen Kurs wechseln: {{pupils}}. Wechsel eines Abiturkurses: {{exams}}.',
  ],
  least: [
    'With these courses, blocks and pins, no blocking meets more choices.',
    'Mit diesen Kursen, Schienen und Fixierungen erfüllt keine Blockung mehr Wahlen.',
  ],
  maybe: [
    'Accept it and search again to go on from here. A further block or course may help too.',
    'Nach dem Übernehmen sucht ein neuer Lauf von hier aus weiter. Auch eine weitere Schiene oder ein Kurs mehr kann helfen.',
  ],
  accept: ['Accept', 'Übernehmen'],
  discard: ['Discard', 'Verwerfen'],
});

const SECONDS = [2, 5, 15, 60];
const FIGURES = ['unmetChoices', 'pupilsAffected', 'overLimit', 'widestGap'] as const;

export function Search({ board }: OnBoard): ReactNode {
  const t = useTexts();
  const proposal = useAction('post', '/options/years/{yearId}/proposal', { reloads: false });
  const [scope, setScope] = useState<Scope>('all');
  const [seconds, setSeconds] = useState(5);
  // Once pupils know their courses, moving them has a price.
  const [gently, setGently] = useState(
    board.timetabled && board.courses.some(({ pupilIds }) => pupilIds.length > 0),
  );
  const search = (): void =>
    proposal.mutate({
      path: { yearId: board.year.id },
      body: { scope, seconds, gently, seed: Date.now() % 2 ** 31 },
    });
  return (
    <Paper withBorder p="xs">
      <Stack gap="xs">
        <Group align="end" gap="sm">
          <NativeSelect
            size="xs"
            label={t('scope')}
            data={SCOPES.map((value) => ({ value, label: t(value) }))}
            value={scope}
            onChange={({ target }) => setScope(target.value as Scope)}
          />
          <NativeSelect
            size="xs"
            label={t('time')}
            data={SECONDS.map((count) => ({ value: String(count), label: t('seconds', { count }) }))}
            value={seconds}
            onChange={({ target }) => setSeconds(Number(target.value))}
          />
          <Checkbox
            size="xs"
            mb={7}
            label={t('gently')}
            checked={gently}
            onChange={() => setGently(!gently)}
          />
          <Editing>
            <BusyButton size="xs" loading={proposal.isPending} onClick={search}>
              {t('search')}
            </BusyButton>
          </Editing>
          {proposal.isPending && <Searching label={t('searching')} seconds={seconds} />}
        </Group>
        <Failure error={proposal.error} />
      </Stack>
      {proposal.data && <Proposal board={board} proposal={proposal.data} onClose={proposal.reset} />}
    </Paper>
  );
}

interface ProposalProps {
  board: Board;
  proposal: Dto['BlockingProposalDto'];
  onClose: () => void;
}

function Proposal({ board, proposal: { blocking, figures, leastUnmet }, onClose }: ProposalProps): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const accept = (): void => {
    void edit(t('proposal'), '/options/years/{yearId}/blocking', {
      path: { yearId: board.year.id },
      body: blocking,
    });
    onClose();
  };
  return (
    <Dialog title={t('proposal')} size="lg" onClose={onClose}>
      <Stack gap="sm">
        <FigureTable
          title={t('proposal')}
          rows={FIGURES}
          columns={[
            { title: t('figure'), value: (name) => t(name) },
            { title: t('now'), value: (name) => board.figures[name] },
            { title: t('proposal'), value: (name) => figures[name] },
          ]}
        />
        <Text size="sm">
          {t('moves', {
            courses: figures.movedCourses,
            pupils: figures.movedPupils,
            exams: figures.movedSeats.at(-1)!,
          })}
        </Text>
        {figures.unmetChoices > 0 && (
          <Text size="sm">{t(figures.unmetChoices === leastUnmet ? 'least' : 'maybe')}</Text>
        )}
        <Group justify="end">
          <Button variant="default" onClick={onClose}>
            {t('discard')}
          </Button>
          <Button onClick={accept} data-autofocus>
            {t('accept')}
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
