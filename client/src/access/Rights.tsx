import { Button, Group, MultiSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { KINDS, OneOf, SomeOf, useCodes, useKindNames } from '../bookings/fields';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { useEdit } from '../live/edits';
import { RowButton } from '../publishing/RowButton';
import { Dialog } from '../ui/Dialog';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Form } from '../ui/Form';
import { Loaded } from '../ui/Loaded';
import { Section } from '../ui/Section';

type Rights = Dto['CollegeRightsDto'];
type Department = Dto['SaveDepartmentDto'];
type Room = Dto['RoomBookersDto'];

const BLANK: Department = {
  name: '',
  plannerIds: [],
  teacherIds: [],
  groupIds: [],
  roomIds: [],
  subjectIds: [],
};

const useTexts = defineTexts({
  departments: ['Departments', 'Fachbereiche'],
  departmentsAbout: [
    "A department's planners may edit only what belongs to it or to no department, and nothing that concerns the whole school. Other planners may edit everything.",
    'Wer für einen Fachbereich plant, darf nur bearbeiten, was zu ihm oder zu keinem gehört, und nichts, was die ganze Schule betrifft. Andere Planende dürfen alles.',
  ],
  department: ['Department', 'Fachbereich'],
  new: ['New department…', 'Neuer Fachbereich…'],
  name: ['Name', 'Name'],
  planners: ['Planners', 'Planende'],
  rooms: ['Rooms for named people', 'Räume für benannte Personen'],
  roomsAbout: [
    'Only these people and admins may take such a room. Teachers book it under Bookings.',
    'Nur diese Personen und Admins dürfen einen solchen Raum belegen. Lehrkräfte buchen ihn unter Einzeltermine.',
  ],
  bookers: ['May book it', 'Dürfen ihn buchen'],
  left: ['{{name}} (no longer here)', '{{name}} (nicht mehr hier)'],
  save: ['Save', 'Speichern'],
  change: ['Change', 'Ändern'],
  remove: ['Remove', 'Entfernen'],
});

export function Rights(): ReactNode {
  return (
    <Loaded query={useRead('/rights', {})}>
      {(rights) => (
        <>
          <Departments {...rights} />
          <Rooms {...rights} />
        </>
      )}
    </Loaded>
  );
}

const namesOf = (people: Rights['people'], ids: string[]): string =>
  people.flatMap(({ id, name }) => (ids.includes(id) ? name : [])).join(', ');

interface PeopleProps {
  label: string;
  people: Rights['people'];
  roles: string[];
  value: string[];
  onChange: (ids: string[]) => void;
}

function PeopleField({ people, roles, ...more }: PeopleProps): ReactNode {
  const t = useTexts();
  const data = people
    .filter(({ id, role }) => more.value.includes(id) || roles.includes(role ?? ''))
    .map(({ id, name, role }) => ({ value: id, label: role ? name : t('left', { name }) }));
  return <MultiSelect searchable hidePickedOptions miw={260} data={data} {...more} />;
}

function useRowButtons<Row>(change: (row: Row) => void, remove: (row: Row) => unknown): Column<Row> {
  const t = useTexts();
  return {
    title: '',
    value: () => '',
    show: (row) => (
      <Group gap={0} justify="end" wrap="nowrap">
        <Editing>
          <RowButton onClick={() => change(row)}>{t('change')}</RowButton>
          <RowButton danger onClick={() => void remove(row)}>
            {t('remove')}
          </RowButton>
        </Editing>
      </Group>
    ),
  };
}

function Departments({ departments, people }: Rights): ReactNode {
  const [t, names] = [useTexts(), useKindNames()];
  const [edit, codes] = [useEdit(), useCodes()];
  const [opened, open] = useState<Department | null>(null);
  const columns: Column<Dto['CollegeDepartmentDto']>[] = [
    { title: t('name'), value: ({ name }) => name },
    { title: t('planners'), value: ({ plannerIds }) => namesOf(people, plannerIds) },
    ...KINDS.map((kind) => ({
      title: names(`${kind}s`),
      value: (row: Department) => codes(kind, row[`${kind}Ids`]),
    })),
    useRowButtons<Dto['CollegeDepartmentDto']>(open, ({ id }) =>
      edit(t('remove'), '/rights/departments/{id}/remove', { path: { id }, body: {} }),
    ),
  ];
  return (
    <Section title={t('departments')} about={t('departmentsAbout')}>
      {departments.length > 0 && (
        <FigureTable title={t('departments')} columns={columns} rows={departments} />
      )}
      <Editing>
        <Button size="xs" variant="default" style={{ alignSelf: 'start' }} onClick={() => open(BLANK)}>
          {t('new')}
        </Button>
      </Editing>
      {opened && <DepartmentDialog start={opened} people={people} onClose={() => open(null)} />}
    </Section>
  );
}

function DepartmentDialog({
  start,
  people,
  onClose,
}: {
  start: Department;
  people: Rights['people'];
  onClose: () => void;
}): ReactNode {
  const t = useTexts();
  const edit = useClosingEdit(onClose);
  const [body, setBody] = useState(start);
  return (
    <Dialog title={t('department')} size="lg" onClose={onClose}>
      <Form action={t('save')} onSubmit={() => edit(t('department'), '/rights/departments', { body })}>
        <TextInput
          label={t('name')}
          required
          maxLength={80}
          data-autofocus
          value={body.name}
          onChange={({ target }) => setBody({ ...body, name: target.value })}
        />
        <PeopleField
          label={t('planners')}
          people={people}
          roles={['planner']}
          value={body.plannerIds}
          onChange={(plannerIds) => setBody({ ...body, plannerIds })}
        />
        {KINDS.map((kind) => (
          <SomeOf
            key={kind}
            kind={kind}
            value={body[`${kind}Ids`]}
            onChange={(ids) => setBody({ ...body, [`${kind}Ids`]: ids })}
          />
        ))}
      </Form>
    </Dialog>
  );
}

function Rooms({ rooms, people }: Rights): ReactNode {
  const [t, names] = [useTexts(), useKindNames()];
  const [edit, codes] = [useEdit(), useCodes()];
  const [room, setRoom] = useState<Room>({ roomId: '', bookerIds: [] });
  const save = (body: Room): Promise<unknown> => edit(t('rooms'), '/rights/rooms', { body });
  const columns: Column<Room>[] = [
    { title: names('room'), value: ({ roomId }) => codes('room', [roomId]) },
    { title: t('bookers'), value: ({ bookerIds }) => namesOf(people, bookerIds) },
    useRowButtons<Room>(setRoom, ({ roomId }) => save({ roomId, bookerIds: [] })),
  ];
  return (
    <Section title={t('rooms')} about={t('roomsAbout')}>
      <Form inline action={t('save')} onSubmit={() => save(room)}>
        <OneOf
          kind="room"
          required
          value={room.roomId || null}
          onChange={(id) =>
            setRoom(rooms.find(({ roomId }) => roomId === id) ?? { roomId: id ?? '', bookerIds: [] })
          }
        />
        <PeopleField
          label={t('bookers')}
          people={people}
          roles={['admin', 'planner', 'teacher']}
          value={room.bookerIds}
          onChange={(bookerIds) => setRoom({ ...room, bookerIds })}
        />
      </Form>
      {rooms.length > 0 && <FigureTable title={t('rooms')} columns={columns} rows={rooms} />}
    </Section>
  );
}
