import { Anchor, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { Loaded } from '../ui/Loaded';
import { useAmounts, useCodes } from './staffing';

const useTexts = defineTexts({
  title: ['Teaching loads', 'Deputate'],
  teacher: ['Teacher', 'Lehrkraft'],
  target: ['Target', 'Soll'],
  actual: ['Actual', 'Ist'],
  balance: ['Balance', 'Saldo'],
});

/** Plus is more than the target, and red. */
export function Balance({ amount }: { amount: string | null }): ReactNode {
  const over = Number(amount) > 0;
  return (
    <Text span inherit c={over ? 'red.9' : undefined} fw={over ? 700 : undefined}>
      {useAmounts().signed(amount)}
    </Text>
  );
}

/** Choosing a teacher marks their courses in the matrix. */
export function TeacherLoads(props: {
  chosenId: string | null;
  onChoose: (id: string | null) => void;
}): ReactNode {
  const [t, codes, { plain }] = [useTexts(), useCodes(), useAmounts()];
  return (
    <Loaded query={useRead('/staffing/accounts', {}, { keep: true })}>
      {({ accounts }) => (
        <Table aria-label={t('title')} fz="xs" verticalSpacing={2} tabularNums ta="right">
          <Table.Thead>
            <Table.Tr>
              {(['teacher', 'target', 'actual', 'balance'] as const).map((key, index) => (
                <Table.Th key={key} ta={index > 0 ? 'right' : 'left'}>
                  {t(key)}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {accounts.map(({ teacherId, target, actual, balance }) => {
              const chosen = teacherId === props.chosenId;
              return (
                <Table.Tr key={teacherId} bg={chosen ? 'blue.1' : undefined}>
                  <Table.Td ta="left">
                    <Anchor
                      component="button"
                      inherit
                      aria-pressed={chosen}
                      onClick={() => props.onChoose(chosen ? null : teacherId)}
                    >
                      {codes(teacherId)}
                    </Anchor>
                  </Table.Td>
                  <Table.Td>{plain(target)}</Table.Td>
                  <Table.Td>{plain(actual)}</Table.Td>
                  <Table.Td>
                    <Balance amount={balance} />
                  </Table.Td>
                </Table.Tr>
              );
            })}
          </Table.Tbody>
        </Table>
      )}
    </Loaded>
  );
}
