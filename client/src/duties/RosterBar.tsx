import { Badge, Button, Checkbox, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { dateText, spanText } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import type { Dto } from '../api/types';
import { useDownload } from '../formats/download';
import { Editing } from '../history/Editing';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useClosingEdit } from '../live/closing';
import { DialogButton } from '../ui/Dialog';
import { useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';
import { Failure } from '../ui/Failure';
import { Form, type Fields } from '../ui/Form';

type Roster = Dto['RosterDto'];

const useTexts = defineTexts({
  roster: ['Roster', 'Aufsichtsplan'],
  draft: ['Draft', 'Entwurf'],
  inForce: ['In force', 'Gültig'],
  since: ['from {{date}}', 'ab {{date}}'],
  create: ['New roster', 'Neuer Plan'],
  start: ['Start the roster', 'Plan beginnen'],
  usualName: ['Roster {{number}}', 'Aufsichtsplan {{number}}'],
  name: ['Name', 'Name'],
  copy: ['Start with the duties of {{name}}', 'Mit den Aufsichten aus {{name}} beginnen'],
  timetable: ['While it is a draft, plan it on', 'Als Entwurf planen auf'],
  current: ['The timetable in force', 'Dem geltenden Stundenplan'],
  publish: ['Publish', 'Veröffentlichen'],
  dates: ['Change the dates', 'Gültigkeit ändern'],
  from: ['From', 'Von'],
  until: ['Until', 'Bis'],
  past: [
    'It applies until a later roster takes over, unless you give a last day. Past days always keep their duties.',
    'Ohne letzten Tag gilt er, bis ein späterer Plan ihn ablöst. Vergangene Tage behalten immer ihre Aufsichten.',
  ],
  edit: ['Edit', 'Bearbeiten'],
  save: ['Save', 'Speichern'],
  withdraw: ['Make it a draft again', 'Wieder zum Entwurf machen'],
  remove: ['Remove the roster', 'Plan entfernen'],
  print: ['Print', 'Drucken'],
});

export function RosterBar({ rosters, roster }: { rosters: Roster[]; roster?: Roster }): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { may } = useMembership();
  const [, go] = useAddress();
  const print = useDownload('/print/rosters/{rosterId}');
  const when = ({ published }: Roster): string => {
    if (!published) return t('draft');
    const { from, until } = published;
    return until ? spanText(from, until)[language] : t('since', { date: dateText(from)[language] });
  };
  return (
    <Group gap="xs">
      {roster && (
        <NativeSelect
          size="xs"
          aria-label={t('roster')}
          value={roster.id}
          data={rosters.map((each) => ({ value: each.id, label: `${each.name} · ${when(each)}` }))}
          onChange={({ target }) => go({ roster: target.value })}
        />
      )}
      {roster?.inForce && <Badge>{t('inForce')}</Badge>}
      {roster && may('duties.edit') && (
        <>
          <Editing>
            <DialogButton title={t(roster.published ? 'dates' : 'publish')}>
              {(close) => <Publish roster={roster} onDone={close} />}
            </DialogButton>
            <DialogButton title={t('edit')}>
              {(close) => <EditRoster roster={roster} onDone={close} />}
            </DialogButton>
          </Editing>
        </>
      )}
      {may('duties.edit') && (
        <Editing>
          <DialogButton title={t('create')}>
            {(close) => <NewRoster number={rosters.length + 1} original={roster} onDone={close} />}
          </DialogButton>
        </Editing>
      )}
      {roster && (
        <Button
          size="xs"
          variant="default"
          leftSection={<IconPrinter size={14} />}
          loading={print.isPending}
          onClick={() => print.mutate({ path: { rosterId: roster.id } })}
        >
          {t('print')}
        </Button>
      )}
      <Failure error={print.error} />
    </Group>
  );
}

function RosterFields({ name, timetableId }: Pick<Roster, 'name' | 'timetableId'>): ReactNode {
  const t = useTexts();
  const timetables = useRead('/timetables', {}, { watch: ['timetable'] }).data;
  return (
    <>
      <TextInput name="name" label={t('name')} required maxLength={100} defaultValue={name} data-autofocus />
      <NativeSelect
        key={timetables?.length}
        name="timetableId"
        label={t('timetable')}
        defaultValue={timetableId ?? ''}
        data={[
          { value: '', label: t('current') },
          ...(timetables ?? []).map(({ id, name }) => ({ value: id, label: name })),
        ]}
      />
    </>
  );
}

const rosterFrom = (field: Fields): Pick<Roster, 'name' | 'timetableId'> => ({
  name: field('name'),
  timetableId: field('timetableId') || null,
});

function NewRoster({
  number,
  original,
  onDone,
}: {
  number: number;
  original?: Roster;
  onDone: () => void;
}): ReactNode {
  const t = useTexts();
  const edit = useClosingEdit(onDone);
  const [, go] = useAddress();
  async function create(field: Fields): Promise<void> {
    const body = { ...rosterFrom(field), copyOf: field('copy') ? original?.id : undefined };
    const outcome = await edit(t('create'), '/rosters', { body });
    if (outcome?.receipt?.id) go({ roster: outcome.receipt.id });
  }
  return (
    <Form action={t('start')} onSubmit={create}>
      <RosterFields name={t('usualName', { number })} timetableId={null} />
      {original && <Checkbox name="copy" label={t('copy', { name: original.name })} defaultChecked />}
    </Form>
  );
}

interface Props {
  roster: Roster;
  onDone: () => void;
}

function useChange({
  roster,
  onDone,
}: Props): (label: string, body: Dto['RosterChangeDto']) => Promise<unknown> {
  const patch = useClosingEdit(onDone, 'patch');
  return (label, body) =>
    patch(`${label}: ${roster.name}`, '/rosters/{rosterId}', { path: { rosterId: roster.id }, body });
}

function Publish(props: Props): ReactNode {
  const t = useTexts();
  const change = useChange(props);
  const { today } = useSchool();
  const { published } = props.roster;
  return (
    <Form
      action={t(published ? 'save' : 'publish')}
      onSubmit={(field) =>
        change(t('publish'), { published: { from: field('from'), until: field('until') || null } })
      }
    >
      <Text size="sm">{t('past')}</Text>
      <Group grow>
        <TextInput
          type="date"
          name="from"
          label={t('from')}
          required
          defaultValue={published?.from ?? today}
        />
        <TextInput type="date" name="until" label={t('until')} defaultValue={published?.until ?? ''} />
      </Group>
    </Form>
  );
}

function EditRoster(props: Props): ReactNode {
  const t = useTexts();
  const [change, edit] = [useChange(props), useClosingEdit(props.onDone)];
  const { roster } = props;
  const remove = (): void => {
    void edit(`${t('remove')}: ${roster.name}`, '/rosters/{rosterId}/remove', {
      path: { rosterId: roster.id },
      body: {},
    });
  };
  return (
    <Form action={t('save')} onSubmit={(field) => change(t('edit'), rosterFrom(field))}>
      <RosterFields name={roster.name} timetableId={roster.timetableId} />
      <Group gap="xs">
        {roster.published && (
          <Button size="xs" variant="default" onClick={() => void change(t('withdraw'), { published: null })}>
            {t('withdraw')}
          </Button>
        )}
        <Button size="xs" variant="default" c="red.9" onClick={remove}>
          {t('remove')}
        </Button>
      </Group>
    </Form>
  );
}
