import { Divider, NavLink, Text, TextInput } from '@mantine/core';
import { IconChevronRight } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { useState, type ReactNode } from 'react';
import { Link, Navigate } from 'react-router';
import { useRoleNames } from '../access/roles';
import { newCommandId, request } from '../api/http';
import { refreshSession } from '../api/query-client';
import type { Dto } from '../api/types';
import { defineTexts } from '../i18n/texts';
import { Lobby } from '../shell/Lobby';
import { useSession } from '../shell/membership';
import { UserMenu } from '../shell/UserMenu';
import { Form } from '../ui/Form';
import { TimeZoneField } from './TimeZoneField';

const useTexts = defineTexts({
  title: ['Schools', 'Schulen'],
  none: ['Ask an admin to add you to your school.', 'Bitten Sie einen Admin, Sie Ihrer Schule hinzuzufügen.'],
  newSchool: ['New school', 'Neue Schule'],
  name: ['Name of the school', 'Name der Schule'],
  create: ['Create school', 'Schule anlegen'],
});

export function SchoolsPage(): ReactNode {
  const t = useTexts();
  const roleName = useRoleNames();
  const { schools, operator } = useSession();
  const [commandId] = useState(newCommandId);
  const create = useMutation({
    mutationFn: (body: Dto['NewSchoolDto']) => request<Dto['ReceiptDto']>('post', '/api/schools', body),
    onSuccess: refreshSession,
  });
  const created = schools.find(({ id }) => id === create.data?.id);
  if (created) return <Navigate to={`/schools/${created.id}`} />;
  return (
    <Lobby title={t('title')} corner={<UserMenu />}>
      {schools.length > 0 && (
        <div>
          {schools.map(({ id, name, role }) => (
            <NavLink
              key={id}
              component={Link}
              to={`/schools/${id}`}
              label={name}
              description={roleName(role)}
              rightSection={<IconChevronRight size={16} />}
            />
          ))}
        </div>
      )}
      {schools.length === 0 && !operator && <Text>{t('none')}</Text>}
      {operator && (
        <>
          <Divider label={t('newSchool')} />
          <Form
            action={t('create')}
            status={create}
            onSubmit={(field) =>
              create.mutate({ commandId, name: field('name'), timeZone: field('timeZone') })
            }
          >
            <TextInput name="name" label={t('name')} maxLength={200} required />
            <TimeZoneField zone={Intl.DateTimeFormat().resolvedOptions().timeZone} />
          </Form>
        </>
      )}
    </Lobby>
  );
}
