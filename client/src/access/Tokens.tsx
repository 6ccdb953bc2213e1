import { Button, NativeSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { TOKEN_ROLES, type TokenRole } from '../../../src/access/domain/permissions';
import { useAction, useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { useMoment } from '../school/school';
import { Failure } from '../ui/Failure';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Form } from '../ui/Form';
import { Section } from '../ui/Section';
import { Confirm, type Question } from './Confirm';
import { useRoleNames } from './roles';
import { Secret } from './Secret';

const useTexts = defineTexts({
  title: ['Displays and programs', 'Aushänge und Programme'],
  about: [
    'Each gets a token of its own. Revoking it cuts them off at once.',
    'Jedes erhält ein eigenes Token. Ein Widerruf wirkt sofort.',
  ],
  name: ['Name', 'Name'],
  role: ['Role', 'Rolle'],
  create: ['Create token', 'Token anlegen'],
  revoke: ['Revoke', 'Widerrufen'],
  made: ['Created', 'Angelegt'],
  revokeMeans: [
    '{{name}} is cut off at once, and will need a new token.',
    '{{name}} wird sofort getrennt und braucht dann ein neues Token.',
  ],
  displayLink: ['Open this address on the display', 'Diese Adresse auf dem Bildschirm öffnen'],
  token: ['Token for {{name}}', 'Token für {{name}}'],
});

export function Tokens(): ReactNode {
  const t = useTexts();
  const roleName = useRoleNames();
  const moment = useMoment();
  const tokens = useRead('/tokens', {}, { watch: [] });
  const create = useAction('post', '/tokens');
  const revoke = useAction('delete', '/tokens/{tokenId}');
  const [question, ask] = useState<Question | null>(null);
  const made = create.data;
  const askRevoke = ({ id, name }: Dto['TokenDto']): void =>
    ask({
      action: t('revoke'),
      consequence: t('revokeMeans', { name }),
      run: () => revoke.mutate({ path: { tokenId: id } }),
    });
  const columns: Column<Dto['TokenDto']>[] = [
    { title: t('name'), value: ({ name }) => name },
    { title: t('role'), value: ({ role }) => roleName(role) },
    { title: t('made'), value: ({ createdAt }) => moment(createdAt) },
    {
      title: '',
      value: () => '',
      show: (token) => (
        <Editing>
          <Button size="compact-xs" variant="subtle" color="red" onClick={() => askRevoke(token)}>
            {t('revoke')}
          </Button>
        </Editing>
      ),
    },
  ];
  return (
    <Section title={t('title')} about={t('about')}>
      {!!tokens.data?.length && <FigureTable title={t('title')} columns={columns} rows={tokens.data} />}
      <Confirm question={question} onClose={() => ask(null)} />
      <Failure error={tokens.error ?? revoke.error} />
      {made?.role === 'display' && (
        <Secret label={t('displayLink')} value={`${location.origin}/display#${made.secret}`} />
      )}
      {made && made.role !== 'display' && (
        <Secret label={t('token', { name: made.name })} value={made.secret!} />
      )}
      <Form
        inline
        action={t('create')}
        status={create}
        onSubmit={(field, form) =>
          create.mutate(
            { body: { name: field('name'), role: field('role') as TokenRole } },
            { onSuccess: () => form.reset() },
          )
        }
      >
        <TextInput name="name" label={t('name')} maxLength={100} required />
        <NativeSelect
          name="role"
          label={t('role')}
          defaultValue="display"
          data={TOKEN_ROLES.map((value) => ({ value, label: roleName(value) }))}
        />
      </Form>
    </Section>
  );
}
