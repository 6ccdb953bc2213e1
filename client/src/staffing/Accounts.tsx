import { Alert, Badge, Button, NativeSelect, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { written, ZERO } from '../../../src/statistics/domain/amounts';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Dialog, DialogButton } from '../ui/Dialog';
import { byId, fullName, useSchool } from '../school/school';
import { FigureTable, type Column } from '../ui/FigureTable';
import { useAddress } from '../ui/address';
import { Empty } from '../ui/Empty';
import { Loaded } from '../ui/Loaded';
import { useAmounts, useTables } from './staffing';
import { Balance } from './TeacherLoads';

type Account = Dto['LoadAccountDto'];
type Figure = keyof Dto['LoadFiguresDto'];

const useTexts = defineTexts({
  title: ['Teaching loads', 'Deputate'],
  term: ['Term', 'Abschnitt'],
  now: ['As things stand', 'Aktueller Stand'],
  teacher: ['Teacher', 'Lehrkraft'],
  share: ['Share of a post', 'Stellenanteil'],
  contract: ['Contract', 'Vertrag'],
  additions: ['Additions', 'Zuschläge'],
  reductions: ['Reductions', 'Ermäßigungen'],
  addition: ['Addition', 'Zuschlag'],
  reduction: ['Reduction', 'Ermäßigung'],
  carried: ['Carried in', 'Übertrag'],
  target: ['Target', 'Soll'],
  actual: ['Teaching', 'Ist'],
  balance: ['Balance', 'Saldo'],
  closing: ['Carried on', 'Vortrag'],
  total: ['Total', 'Summe'],
  line: ['Entry', 'Posten'],
  periods: ['Periods', 'Stunden'],
  counts: ['Counts', 'Zählt'],
  ofWhich: ['Of which: {{why}}', 'Davon: {{why}}'],
  consolidate: ['Consolidate', 'Abschließen'],
  consolidated: ['Consolidated', 'Abgeschlossen'],
  warning: [
    'This stores the teaching loads of {{name}} and of earlier terms as they stand now, and locks them. Do it before you change courses for the next term.',
    'Das speichert die Deputate von {{name}} und früheren Abschnitten, wie sie jetzt stehen, und sperrt sie. Bitte vor Änderungen für den nächsten Abschnitt.',
  ],
  quota: [
    '{{why}}: {{used}} of {{periods}} periods given.',
    '{{why}}: {{used}} von {{periods}} Stunden vergeben.',
  ],
  exceeded: ['The quota is exceeded.', 'Das Kontingent ist überschritten.'],
  noPost: [
    'Teachers have no target until you say how many periods a full post has.',
    'Lehrkräfte haben erst ein Soll, wenn die Stunden einer vollen Stelle feststehen.',
  ],
  setUp: ['Contracts and wishes', 'Verträge und Wünsche'],
});

export function Accounts(): ReactNode {
  const [t, edit, { column, plain, signed }] = [useTexts(), useEdit(), useAmounts()];
  const [address, go] = useAddress();
  const { terms = [], consolidatedTermIds = [] } = useTables().data ?? {};
  const teachers = byId(useSchool().teachers);
  const nameOf = ({ teacherId }: Account): string =>
    fullName(teachers.get(teacherId) ?? { code: '…', name: '' });
  const query = useRead(
    '/staffing/accounts',
    { query: { termId: address('term') ?? undefined } },
    { keep: true },
  );
  return (
    <Loaded query={query}>
      {({ termId, consolidated, accounts, totals, quotas }) => {
        const figure = (name: Figure, withSign = false): Column<Account> => ({
          ...column<Account>(t(name), (row) => row[name], withSign),
          foot: (withSign ? signed : plain)(totals[name]),
        });
        const columns: Column<Account>[] = [
          {
            title: t('teacher'),
            value: nameOf,
            open: ({ teacherId }) => go({ of: teacherId }),
            foot: t('total'),
          },
          column(t('share'), ({ share }) => share),
          ...(['contract', 'additions', 'reductions'] as const).map((name) => figure(name)),
          figure('carried', true),
          figure('target'),
          figure('actual'),
          { ...figure('balance', true), show: ({ balance }) => <Balance amount={balance} /> },
          ...(accounts.some(({ closing, balance }) => closing !== balance) ? [figure('closing', true)] : []),
        ];
        const term = terms.find(({ id }) => id === termId);
        const tools = terms.length > 0 && (
          <>
            <NativeSelect
              size="xs"
              aria-label={t('term')}
              value={termId ?? ''}
              onChange={({ target }) => go({ term: target.value || null })}
              data={[
                ...terms.map(({ id, name }) => ({ value: id, label: name! })),
                ...(consolidatedTermIds.length === terms.length ? [{ value: '', label: t('now') }] : []),
              ]}
            />
            {consolidated && <Badge variant="light">{t('consolidated')}</Badge>}
            {term && !consolidated && (
              <Editing>
                <DialogButton title={t('consolidate')}>
                  {(close) => (
                    <Stack>
                      <Text size="sm">{t('warning', { name: term.name! })}</Text>
                      <Button
                        onClick={() => {
                          const input = { path: { termId: term.id }, body: {} };
                          void edit(t('consolidate'), '/staffing/terms/{termId}/consolidate', input);
                          go({ term: term.id });
                          close();
                        }}
                      >
                        {t('consolidate')}
                      </Button>
                    </Stack>
                  )}
                </DialogButton>
              </Editing>
            )}
          </>
        );
        const open = accounts.find(({ teacherId }) => teacherId === address('of'));
        return (
          <Stack gap="xs">
            {accounts.every(({ contract }) => contract === null) && (
              <Empty next={{ page: 'staffing?tab=setUp', label: t('setUp') }}>{t('noPost')}</Empty>
            )}
            {quotas.map(({ why, used, periods, exceeded }) => (
              <Alert key={why} py={4} role={exceeded ? 'alert' : 'note'} color={exceeded ? 'red' : 'gray'}>
                {t('quota', { why, used: plain(used), periods: plain(periods) })} {exceeded && t('exceeded')}
              </Alert>
            ))}
            {accounts.length > 0 && (
              <FigureTable title={t('title')} columns={columns} rows={accounts} tools={tools} />
            )}
            {open && (
              <Dialog title={nameOf(open)} size="lg" onClose={() => go({ of: null })}>
                <Lines account={open} title={nameOf(open)} />
              </Dialog>
            )}
          </Stack>
        );
      }}
    </Loaded>
  );
}

interface Line {
  name: string;
  periods?: string;
  amount: string | null;
  sum?: boolean;
}

function Lines({ account, title }: { account: Account; title: string }): ReactNode {
  const [t, { column, plain }] = [useTexts(), useAmounts()];
  const sum = (name: Figure): Line => ({ name: t(name), amount: account[name], sum: true });
  // Overtime that is carried in lowers the target, so there it has the opposite sign.
  const inTarget = account.closing === account.balance;
  const carried = [
    { name: t('carried'), amount: account.carried },
    ...account.adjustments
      .filter(({ kind }) => kind === 'carried')
      .map(({ why, amount }) => ({ name: t('ofWhich', { why }), amount })),
  ].map(({ name, amount }) => ({ name, amount: inTarget ? written(ZERO.minus(amount)) : amount }));
  const lines: Line[] = [
    { name: t('contract'), amount: account.contract },
    ...account.adjustments
      .filter(({ kind }) => kind !== 'carried')
      .map(({ kind, why, amount }) => ({
        name: `${t(kind)}: ${why}`,
        amount: kind === 'reduction' ? `-${amount}` : amount,
      })),
    ...(inTarget ? carried : []),
    sum('target'),
    ...account.teaching,
    sum('actual'),
    sum('balance'),
    ...(inTarget ? [] : [...carried, sum('closing')]),
  ];
  const columns: Column<Line>[] = [
    {
      title: t('line'),
      value: ({ name }) => name,
      show: (line) => (line.sum ? <b>{line.name}</b> : line.name),
    },
    {
      ...column<Line>(t('periods'), ({ periods }) => periods ?? null),
      show: ({ periods }) => periods && plain(periods),
    },
    column(t('counts'), ({ amount }) => amount),
  ];
  return <FigureTable title={title} columns={columns} rows={lines} />;
}
