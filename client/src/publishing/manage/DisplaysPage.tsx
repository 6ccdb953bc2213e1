import { Anchor, Stack, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../../api/hooks';
import { Editing } from '../../history/Editing';
import { defineTexts } from '../../i18n/texts';
import { useEdit } from '../../live/edits';
import { useMembership } from '../../shell/membership';
import { Loaded } from '../../ui/Loaded';
import { PageTitle } from '../../ui/PageTitle';
import { Section } from '../../ui/Section';
import { Calendars } from './Calendars';
import { DisplayProfiles } from './DisplayProfiles';
import { Screens } from './Screens';

const useTexts = defineTexts({
  title: ['Public view', 'Öffentliche Ansicht'],
  about: [
    'The changes, for anyone on the network, without teachers and remarks. Some states allow plans only behind a login.',
    'Die Änderungen für alle im Netz, ohne Lehrkräfte und Bemerkungen. Manche Länder erlauben Pläne nur mit Anmeldung.',
  ],
  on: ['Show the public view', 'Öffentliche Ansicht zeigen'],
});

export default function DisplaysPage(): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const { id, may } = useMembership();
  const settings = useRead('/display-profiles', {}, { watch: ['displayprofile', 'setting'] });
  const address = `${location.origin}/display?public=${id}`;
  return (
    <Loaded query={settings}>
      {({ profiles, publicView }) => (
        <Stack maw={960}>
          <PageTitle />
          {may('access.manage') && <Screens profiles={profiles} />}
          <DisplayProfiles profiles={profiles} />
          <Section title={t('title')} about={t('about')}>
            <Editing>
              <Switch
                label={t('on')}
                checked={publicView}
                disabled={!may('access.manage')}
                onChange={() => void edit(t('title'), '/public-view', { body: { on: !publicView } })}
              />
            </Editing>
            {publicView && (
              <Anchor size="sm" href={address} target="_blank">
                {address}
              </Anchor>
            )}
          </Section>
          <Calendars />
        </Stack>
      )}
    </Loaded>
  );
}
