import { Button, Group, NativeSelect, TextInput } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { MEMBER_ROLES, type MemberRole } from '../../../src/access/domain/permissions';
import { useAction, useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { Editing } from '../history/Editing';
import { defineTexts } from '../i18n/texts';
import { optionsOf, useSchool } from '../school/school';
import { useSession } from '../shell/membership';
import { Failure } from '../ui/Failure';
import { FigureTable, type Column } from '../ui/FigureTable';
import { Form, type Fields } from '../ui/Form';
import { IconButton } from '../ui/IconButton';
import { Section } from '../ui/Section';
import { Confirm, type Question } from './Confirm';
import { useRoleNames } from './roles';
import { Secret } from './Secret';

type Member = Dto['MemberDto'];

const useTexts = defineTexts({
  title: ['People', 'Personen'],
  about: [
    'Planners edit, and see everyone’s pay. Teachers see published plans and their own overtime; viewers only the plans. Leave the name empty to add an existing account.',
    'Die Planung bearbeitet und sieht alle Vergütungen. Lehrkräfte sehen die Pläne und ihre Mehrarbeit, „Nur lesen“ nur die Pläne. Ohne Namen wird ein bestehendes Konto hinzugefügt.',
  ],
  name: ['Name', 'Name'],
  username: ['Username', 'Benutzername'],
  role: ['Role', 'Rolle'],
  teacher: ['Teaches as', 'Unterrichtet als'],
  invite: ['Invite', 'Einladen'],
  newLink: ['New sign-in link', 'Neuer Anmeldelink'],
  reset: ['Reset password', 'Passwort zurücksetzen'],
  resetMeans: [
    '{{name}} will be signed out, and can only come back with a new link.',
    '{{name}} wird abgemeldet und kommt nur mit einem neuen Link wieder herein.',
  ],
  removeMeans: [
    'They lose access to this school at once. Their changes keep their name, and their account can be added again.',
    'Der Zugang zu dieser Schule endet sofort. Änderungen behalten den Namen, und das Konto lässt sich wieder hinzufügen.',
  ],
  link: ['Sign-in link for {{name}}', 'Anmeldelink für {{name}}'],
  remove: ['Remove {{name}}', '{{name}} entfernen'],
});

export function Members(): ReactNode {
  const t = useTexts();
  const roleName = useRoleNames();
  const { teachers } = useSchool();
  const members = useRead('/members', {}, { watch: [] });
  const invite = useAction('post', '/members');
  const change = useAction('put', '/members/{accountId}');
  const relink = useAction('post', '/members/{accountId}/link');
  const reset = useAction('post', '/members/{accountId}/reset');
  const { operator, actor } = useSession();
  const remove = useAction('delete', '/members/{accountId}');
  const [linked, showLink] = useState<Member>();
  const [question, ask] = useState<Question | null>(null);
  const roles = MEMBER_ROLES.map((value) => ({ value, label: roleName(value) }));
  const codes = [{ value: '', label: '–' }, ...optionsOf(teachers)];

  const save = ({ accountId, role, teacherId }: Member, changed: Partial<Dto['RoleDto']>): void =>
    change.mutate({ path: { accountId }, body: { role, teacherId, ...changed } });
  function buttons({ accountId, name, invited }: Member): ReactNode {
    const path = { accountId };
    const askReset = (): void =>
      ask({
        action: t('reset'),
        consequence: t('resetMeans', { name }),
        run: () => reset.mutate({ path }, { onSuccess: showLink }),
      });
    const askRemove = (): void =>
      ask({
        action: t('remove', { name }),
        consequence: t('removeMeans'),
        run: () => remove.mutate({ path }),
      });
    return (
      <Group gap={4} justify="end" wrap="nowrap">
        <Editing>
          {invited && (
            <Button
              size="compact-xs"
              variant="subtle"
              onClick={() => relink.mutate({ path }, { onSuccess: showLink })}
            >
              {t('newLink')}
            </Button>
          )}
          {!invited && operator && accountId !== actor && (
            <Button size="compact-xs" variant="subtle" onClick={askReset}>
              {t('reset')}
            </Button>
          )}
          <IconButton icon={IconTrash} label={t('remove', { name })} onClick={askRemove} />
        </Editing>
      </Group>
    );
  }
  const columns: Column<Member>[] = [
    { title: t('name'), value: ({ name }) => name },
    { title: t('username'), value: ({ username }) => username },
    {
      title: t('role'),
      value: ({ role }) => roleName(role),
      show: (member) => (
        <Editing>
          <NativeSelect
            size="xs"
            aria-label={`${t('role')}: ${member.name}`}
            data={roles}
            value={member.role}
            onChange={({ target }) => save(member, { role: target.value as MemberRole })}
          />
        </Editing>
      ),
    },
    {
      title: t('teacher'),
      value: ({ teacherId }) => codes.find(({ value }) => value === teacherId)?.label ?? '',
      show: (member) => (
        <Editing>
          <NativeSelect
            size="xs"
            aria-label={`${t('teacher')}: ${member.name}`}
            data={codes}
            value={member.teacherId ?? ''}
            onChange={({ target }) => save(member, { teacherId: target.value || null })}
          />
        </Editing>
      ),
    },
    { title: '', value: () => '', show: buttons },
  ];
  function add(field: Fields, form: HTMLFormElement): void {
    const body = {
      name: field('name') || undefined,
      username: field('username').trim(),
      role: field('role') as MemberRole,
      teacherId: field('teacherId') || null,
    };
    invite.mutate({ body }, { onSuccess: (member) => (showLink(member), form.reset()) });
  }

  return (
    <Section title={t('title')} about={t('about')}>
      <Form inline action={t('invite')} status={invite} onSubmit={add}>
        <TextInput name="name" label={t('name')} maxLength={100} />
        <TextInput name="username" label={t('username')} required />
        <NativeSelect name="role" label={t('role')} data={roles} defaultValue="teacher" />
        <NativeSelect name="teacherId" label={t('teacher')} data={codes} w={200} />
      </Form>
      {linked?.link && (
        <Secret label={t('link', { name: linked.name })} value={location.origin + linked.link} />
      )}
      <Failure error={members.error ?? change.error ?? relink.error ?? reset.error ?? remove.error} />
      {!!members.data?.length && <FigureTable title={t('title')} columns={columns} rows={members.data} />}
      <Confirm question={question} onClose={() => ask(null)} />
    </Section>
  );
}
