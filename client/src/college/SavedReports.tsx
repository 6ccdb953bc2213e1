import { Button, Checkbox, Menu, TextInput } from '@mantine/core';
import { IconBookmark } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { ReportKind } from '../../../src/college/domain/reports/query';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { useEdit } from '../live/edits';
import { Dialog } from '../ui/Dialog';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';
import { Form, type Fields } from '../ui/Form';
import { addressOf, type Query } from './query';

const useTexts = defineTexts({
  saved: ['Saved reports', 'Gespeicherte Berichte'],
  saveAs: ['Save this report', 'Diesen Bericht speichern'],
  remove: ['Remove "{{name}}"', '„{{name}}“ entfernen'],
  name: ['Name', 'Name'],
  about: ['It takes the place of your report of that name.', 'Er ersetzt Ihren Bericht gleichen Namens.'],
  shared: ['Colleagues see it too', 'Auch für andere sichtbar'],
  save: ['Save', 'Speichern'],
});

interface Props {
  kind: ReportKind;
  query: Query;
}

export function SavedReports(props: Props): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const { may } = useMembership();
  const [address, go] = useAddress();
  const [saving, setSaving] = useState(false);
  const reports = useRead('/college/saved', {}, { watch: ['savedreport'] }).data ?? [];
  const current = reports.find(({ id, kind }) => id === address('saved') && kind === props.kind);
  return (
    <>
      <Menu position="bottom-end">
        <Menu.Target>
          <Button variant="default" ml="auto" leftSection={<IconBookmark size={16} />}>
            {t('saved')}
          </Button>
        </Menu.Target>
        <Menu.Dropdown mah={420} style={{ overflowY: 'auto' }}>
          {reports.map(({ id, name, kind, query }) => (
            <Menu.Item key={id} onClick={() => go({ ...addressOf(query), tab: kind, saved: id })}>
              {name}
            </Menu.Item>
          ))}
          {reports.length > 0 && <Menu.Divider />}
          <Menu.Item onClick={() => setSaving(true)}>{t('saveAs')}…</Menu.Item>
          {current && (current.own || may('access.manage')) && (
            <Menu.Item
              c="red.9"
              onClick={() =>
                void edit(t('remove', { name: current.name }), '/college/saved/{id}/remove', {
                  path: { id: current.id },
                  body: {},
                })
              }
            >
              {t('remove', { name: current.name })}
            </Menu.Item>
          )}
        </Menu.Dropdown>
      </Menu>
      {saving && <SaveDialog {...props} known={current} onClose={() => setSaving(false)} />}
    </>
  );
}

function SaveDialog({
  kind,
  query,
  known,
  onClose,
}: Props & { known?: { name: string; shared: boolean }; onClose: () => void }): ReactNode {
  const t = useTexts();
  const edit = useClosingEdit(onClose);
  const submit = (fields: Fields): Promise<unknown> =>
    edit(t('saveAs'), '/college/saved', {
      body: { kind, query, name: fields('name'), shared: !!fields('shared') },
    });
  return (
    <Dialog title={t('saveAs')} onClose={onClose}>
      <Form action={t('save')} onSubmit={submit}>
        <TextInput
          name="name"
          label={t('name')}
          description={t('about')}
          required
          maxLength={80}
          defaultValue={known?.name}
          data-autofocus
        />
        <Checkbox name="shared" label={t('shared')} defaultChecked={known?.shared} />
      </Form>
    </Dialog>
  );
}
