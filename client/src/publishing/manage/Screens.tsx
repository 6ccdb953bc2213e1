import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Secret } from '../../access/Secret';
import { useAction, useRead } from '../../api/hooks';
import type { Dto } from '../../api/types';
import { Editing } from '../../history/Editing';
import { defineTexts } from '../../i18n/texts';
import { useEdit } from '../../live/edits';
import { useMoment } from '../../school/school';
import { Failure } from '../../ui/Failure';
import { FigureTable } from '../../ui/FigureTable';
import { Form } from '../../ui/Form';
import { Section } from '../../ui/Section';
import { listed } from '../choices';
import { buttonColumn, RowButton } from '../RowButton';

const useTexts = defineTexts({
  title: ['Screens and links', 'Bildschirme und Links'],
  about: [
    'Open {{address}} on the screen, and enter the code that it shows. Without a code you get a link, also for pupils’ phones.',
    '{{address}} auf dem Bildschirm öffnen und den angezeigten Code eingeben. Ohne Code gibt es einen Link, auch für Handys.',
  ],
  name: ['Name', 'Name'],
  profile: ['Profile', 'Profil'],
  profileOf: ['Profile of {{name}}', 'Profil von {{name}}'],
  since: ['Since', 'Seit'],
  code: ['Code on the screen', 'Code auf dem Bildschirm'],
  pair: ['Pair', 'Koppeln'],
  revoke: ['Revoke', 'Widerrufen'],
  forScreen: ['Address for a screen', 'Adresse für einen Bildschirm'],
  forPhone: ['Address for phones', 'Adresse für Handys'],
});

export function Screens({ profiles }: { profiles: Dto['DisplayProfileDto'][] }): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const moment = useMoment();
  const screens = useRead('/screens', {}, { watch: ['screen', 'displayprofile'] });
  const pair = useAction('post', '/screens');
  const revoke = useAction('delete', '/tokens/{tokenId}');
  const secret = revoke.variables?.path.tokenId === pair.data?.id ? undefined : pair.data?.secret;
  const profileChoice = ({ id, name, profileId }: Dto['ScreenDto']): ReactNode => (
    <Editing>
      <NativeSelect
        size="xs"
        aria-label={t('profileOf', { name })}
        data={listed(profiles)}
        value={profileId}
        onChange={({ target }) =>
          void edit(t('profileOf', { name }), '/screens/{screenId}/profile', {
            path: { screenId: id },
            body: { profileId: target.value },
          })
        }
      />
    </Editing>
  );
  return (
    <Section title={t('title')} about={t('about', { address: `${location.origin}/display` })}>
      {!!screens.data?.length && (
        <FigureTable
          title={t('title')}
          rows={screens.data}
          columns={[
            { title: t('name'), value: ({ name }) => name },
            {
              title: t('profile'),
              value: ({ profileId }) => profiles.find(({ id }) => id === profileId)?.name ?? '',
              show: profileChoice,
            },
            { title: t('since'), value: ({ createdAt }) => moment(createdAt) },
            buttonColumn<Dto['ScreenDto']>(({ id }) => (
              <RowButton danger onClick={() => revoke.mutate({ path: { tokenId: id } })}>
                {t('revoke')}
              </RowButton>
            )),
          ]}
        />
      )}
      <Failure error={screens.error ?? revoke.error} />
      {secret && <Secret label={t('forScreen')} value={`${location.origin}/display#${secret}`} />}
      {secret && <Secret label={t('forPhone')} value={`${location.origin}/my#${secret}`} />}
      <Form
        inline
        action={t('pair')}
        status={pair}
        onSubmit={(field, form) =>
          pair.mutate(
            { body: { name: field('name'), profileId: field('profileId'), code: field('code') } },
            { onSuccess: () => form.reset() },
          )
        }
      >
        <TextInput name="name" label={t('name')} maxLength={100} required />
        <NativeSelect name="profileId" label={t('profile')} defaultValue="pupils" data={listed(profiles)} />
        <TextInput name="code" label={t('code')} maxLength={20} autoComplete="off" />
      </Form>
    </Section>
  );
}
