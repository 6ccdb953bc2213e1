import type { ReactNode } from 'react';
import { text } from '../../../src/events/domain/text';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { Divide } from './Divide';
import { useSchool } from './school';
import { BadCell, choice, codes, label, oneCode, plain, whole, words, type Spelling } from './tables/columns';
import { RecordTable } from './tables/RecordTable';
import { useNameColumns, useWishColumns } from './tables/shared-columns';

const useTexts = defineTexts({
  subjects: ['Subjects', 'Fächer'],
  maths: ['Mathematics', 'Mathematik'],
  rooms: ['Rooms', 'Räume'],
  capacity: ['Seats', 'Plätze'],
  type: ['Type', 'Art'],
  kind: ['Kind', 'Art'],
  building: ['Building', 'Gebäude'],
  buildings: ['Buildings', 'Gebäude'],
  travel: ['Minutes to other buildings', 'Minuten zu anderen Gebäuden'],
  teachers: ['Teachers', 'Lehrkräfte'],
  email: ['Mail address', 'E-Mail-Adresse'],
  groups: ['Classes and groups', 'Klassen und Gruppen'],
  size: ['Pupils', 'Lernende'],
  includes: ['Made of', 'Besteht aus'],
  partOf: ['Part of (class: division)', 'Teil von (Klasse: Teilung)'],
  year: ['year', 'Jahrgang'],
  class: ['class', 'Klasse'],
  part: ['part', 'Teil'],
  option: ['option', 'Kurs'],
});

const codeOf = ({ code }: { code: string }): string => code;

export function SubjectTable(): ReactNode {
  const t = useTexts();
  const columns = [...useNameColumns('Ma', t('maths')), ...useWishColumns()];
  return (
    <RecordTable<Dto['SubjectDto']>
      table="subjects"
      title={t('subjects')}
      rows={useSchool().subjects}
      columns={columns}
      nameOf={codeOf}
    />
  );
}

export function RoomTable(): ReactNode {
  const t = useTexts();
  const { rooms, buildings } = useSchool();
  return (
    <RecordTable<Dto['RoomDto']>
      table="rooms"
      title={t('rooms')}
      rows={rooms}
      nameOf={codeOf}
      columns={[
        ...useNameColumns('101', ''),
        { key: 'capacity', title: t('capacity'), ...whole },
        { key: 'type', title: t('type'), ...label(rooms.map(({ type }) => type)) },
        { key: 'buildingId', title: t('building'), rare: buildings.length === 0, ...oneCode(buildings) },
      ]}
    />
  );
}

export function BuildingTable(): ReactNode {
  const t = useTexts();
  const { buildings } = useSchool();
  const building = oneCode(buildings);
  const travel: Spelling<Dto['TravelDto'][]> = {
    show: (ways) =>
      ways.map(({ buildingId, minutes }) => `${building.show(buildingId)}: ${minutes}`).join(', '),
    read: (written) =>
      words.read(written).map((way) => {
        const [, code, minutes] = /^(.*?[^:\s])[:\s]+(\d+)$/.exec(way) ?? [];
        if (code) return { buildingId: building.read(code)!, minutes: Number(minutes) };
        throw new BadCell(text('Write it like "B: 10, C: 15".', 'Bitte so schreiben: „B: 10, C: 15“.'));
      }),
  };
  return (
    <RecordTable<Dto['BuildingDto']>
      table="buildings"
      title={t('buildings')}
      rows={buildings}
      nameOf={codeOf}
      columns={[
        ...useNameColumns('A', ''),
        { key: 'travel', title: t('travel'), example: 'B: 10', width: 3, ...travel },
      ]}
    />
  );
}

export function TeacherTable({
  actions,
}: {
  actions: (selected: Dto['TeacherDto'][]) => ReactNode;
}): ReactNode {
  const t = useTexts();
  const { teachers, subjects } = useSchool();
  return (
    <RecordTable<Dto['TeacherDto']>
      table="teachers"
      title={t('teachers')}
      rows={teachers}
      actions={actions}
      nameOf={codeOf}
      columns={[
        ...useNameColumns('MÜL', ''),
        { key: 'subjectIds', title: t('subjects'), width: 2, ...codes(subjects) },
        { key: 'email', title: t('email'), width: 2, ...plain, show: (email?: string) => email ?? '' },
        ...useWishColumns().map((column) => ({ ...column, rare: true })),
      ]}
    />
  );
}

export function GroupTable(): ReactNode {
  const t = useTexts();
  const { groups } = useSchool();
  const group = oneCode(groups);
  const partOf: Spelling<Dto['PartOfDto'] | null> = {
    show: (value) => (value ? `${group.show(value.classId)}: ${value.division}` : ''),
    read(written) {
      const [, code, division] = /^(.*\S)\s*:\s*(\S.*)$/.exec(written.trim()) ?? [];
      if (!written.trim()) return null;
      if (code && division) return { classId: group.read(code)!, division };
      throw new BadCell(text('Write it like "7a: languages".', 'Bitte so schreiben: „7a: Sprachen“.'));
    },
  };
  const kinds = choice({ year: t('year'), class: t('class'), part: t('part'), option: t('option') });
  return (
    <RecordTable<Dto['GroupDto']>
      table="groups"
      title={t('groups')}
      rows={groups}
      nameOf={codeOf}
      actions={(selected) => <Divide chosen={selected} />}
      columns={[
        ...useNameColumns('7a', ''),
        { key: 'size', title: t('size'), width: 0.8, ...whole },
        ...useWishColumns(),
        { key: 'kind', title: t('kind'), example: t('class'), width: 0.9, rare: true, ...kinds },
        { key: 'partOf', title: t('partOf'), width: 1.9, rare: true, ...partOf },
        { key: 'includes', title: t('includes'), width: 2, rare: true, ...codes(groups) },
      ]}
    />
  );
}
