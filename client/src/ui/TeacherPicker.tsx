import { Badge, Button, Checkbox, Group, ScrollArea, Table, Text, TextInput } from '@mantine/core';
import type { UseQueryResult } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { signedAmount } from '../i18n/formats';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { byId, fullName, useSchool } from '../school/school';
import { Loaded } from './Loaded';

const useTexts = defineTexts({
  search: ['Find a teacher', 'Lehrkraft suchen'],
  all: ['Also those who are ruled out', 'Auch Ausgeschlossene'],
  candidates: ['Candidates', 'Vorschläge'],
  assign: ['Assign {{who}}', '{{who}} einteilen'],
  replace: ['{{who}} instead', 'Stattdessen {{who}}'],
  nobody: [
    'Nobody fits. Show those who are ruled out to see why.',
    'Niemand passt. Die Ausgeschlossenen zeigen, woran es liegt.',
  ],
  unknown: ['No such teacher is left to choose.', 'Keine solche Lehrkraft steht zur Wahl.'],
});

export interface Reason {
  text: string;
  points: number;
  /** It rules the teacher out of any proposal. */
  bars?: boolean;
}

export interface Candidate {
  teacherId: string;
  /** What they have, beside their target. */
  load: string;
  reasons: Reason[];
  /** They cannot be chosen even by hand. */
  impossible?: boolean;
}

const colourOf = ({ bars, points }: Reason): string =>
  bars ? 'red' : points < 0 ? 'yellow' : points > 0 ? 'teal' : 'gray';

export function Reasons({ reasons }: { reasons: Reason[] }): ReactNode {
  const language = useLanguage();
  return (
    <Group gap={4}>
      {reasons.map((reason) => (
        <Badge key={reason.text} color={colourOf(reason)} c="dark" fw={500}>
          {reason.bars && '✕ '}
          {reason.text} {reason.points !== 0 && signedAmount(`${reason.points}`, language)}
        </Badge>
      ))}
    </Group>
  );
}

interface Props<T> {
  /** Best first. */
  query: UseQueryResult<T[]>;
  candidateOf: (answer: T) => Candidate;
  /** Whether the one who is chosen takes another's place. */
  replaces: boolean;
  onPick: (teacherId: string, label: string) => unknown;
  tools?: ReactNode;
}

/** The teachers who could take a post, with what speaks for and against each. */
export function TeacherPicker<T>({ query, candidateOf, replaces, onPick, tools }: Props<T>): ReactNode {
  const t = useTexts();
  const teachers = byId(useSchool().teachers);
  const [search, setSearch] = useState('');
  const [all, setAll] = useState(false);

  function list(answers: T[]): ReactNode {
    const shown = answers
      .map(candidateOf)
      .flatMap((candidate) => {
        const teacher = teachers.get(candidate.teacherId);
        return teacher ? { ...candidate, code: teacher.code, name: fullName(teacher) } : [];
      })
      .filter(({ name, reasons }) =>
        search ? name.toLowerCase().includes(search.toLowerCase()) : all || !reasons.some(({ bars }) => bars),
      );
    if (shown.length === 0) return <Text size="sm">{t(search || all ? 'unknown' : 'nobody')}</Text>;
    return (
      <ScrollArea.Autosize mah="50vh" offsetScrollbars="y">
        <Table aria-label={t('candidates')} verticalSpacing={3} highlightOnHover>
          <Table.Tbody>
            {shown.map(({ teacherId, code, name, load, reasons, impossible }) => {
              const label = t(replaces ? 'replace' : 'assign', { who: code });
              return (
                <Table.Tr key={teacherId}>
                  <Table.Td style={{ whiteSpace: 'nowrap' }}>{name}</Table.Td>
                  <Table.Td style={{ whiteSpace: 'nowrap' }}>{load}</Table.Td>
                  <Table.Td>
                    <Reasons reasons={reasons} />
                  </Table.Td>
                  <Table.Td ta="right">
                    {!impossible && (
                      <Button size="compact-xs" variant="light" onClick={() => void onPick(teacherId, label)}>
                        {label}
                      </Button>
                    )}
                  </Table.Td>
                </Table.Tr>
              );
            })}
          </Table.Tbody>
        </Table>
      </ScrollArea.Autosize>
    );
  }

  return (
    <>
      <Group gap="sm">
        <TextInput
          size="xs"
          type="search"
          data-autofocus
          aria-label={t('search')}
          placeholder={t('search')}
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        {tools}
        <Checkbox size="xs" label={t('all')} checked={all} onChange={() => setAll(!all)} />
      </Group>
      <Loaded query={query}>{list}</Loaded>
    </>
  );
}
