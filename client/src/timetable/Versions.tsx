import { Badge, Button, Checkbox, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { isPlan } from '../../../src/events/domain/plans';
import { dateText, spanText } from '../../../src/school/domain/dates';
import type { Dto } from '../api/types';
import { BookingClashes } from '../bookings/BookingClashes';
import { Editing } from '../history/Editing';
import { useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import { useEdit } from '../live/edits';
import { Dialog } from '../ui/Dialog';
import { useSchool } from '../school/school';
import { useMembership } from '../shell/membership';
import { useAddress } from '../ui/address';
import { Form, type Fields } from '../ui/Form';
import { VersionMenu } from './VersionMenu';

type Timetable = Dto['TimetableDto'];

const DIALOGS = ['newDraft', 'publishing'] as const;

const useTexts = defineTexts({
  version: ['Version', 'Version'],
  draft: ['Draft', 'Entwurf'],
  publishedFrom: ['Published from {{date}}', 'Veröffentlicht ab {{date}}'],
  publishedFor: ['Published for {{date}}', 'Veröffentlicht für {{date}}'],
  past: ['{{status}}, not in force', '{{status}}, nicht in Kraft'],
  live: ['Moves here apply from today on.', 'Verschiebungen gelten hier ab heute.'],
  newDraft: ['New draft', 'Neuer Entwurf'],
  name: ['Name', 'Name'],
  copy: ['Start as a copy of {{name}}', 'Als Kopie von {{name}} beginnen'],
  create: ['Create', 'Anlegen'],
  publishOpen: ['Publish…', 'Veröffentlichen…'],
  publish: ['Publish', 'Veröffentlichen'],
  publishing: ['Publish {{name}}', '{{name}} veröffentlichen'],
  from: ['First day', 'Erster Tag'],
  until: ['Last day', 'Letzter Tag'],
  untilAbout: [
    'Left empty, it applies until another timetable takes over.',
    'Ohne Angabe gilt er, bis ein anderer Plan ihn ablöst.',
  ],
  unpublish: ['Make it a draft again', 'Wieder zum Entwurf machen'],
});

interface Props {
  timetables: Timetable[];
  current: Timetable;
  handovers: Dto['HandoverDto'][];
  onChoose: (id: string) => void;
}

/** Chooses among a school's timetables, branches one, and publishes it. */
export function Versions({ timetables, current, handovers, onChoose }: Props): ReactNode {
  const t = useTexts();
  const edit = useEdit();
  const language = useLanguage();
  const { may } = useMembership();
  const { id: schoolId, today, year } = useSchool();
  // Next year's plan is published once that year has begun.
  const offered = DIALOGS.filter((each) => each !== 'publishing' || !isPlan(schoolId));
  const [address, go] = useAddress();
  const dialog = may('timetable.edit') && offered.find((each) => each === address('dialog'));
  const setDialog = (asked: (typeof DIALOGS)[number] | null): void => go({ dialog: asked });
  const { id: timetableId, name, published, inForce } = current;

  const publish = (validity: Dto['ValidityDto'] | null): void => {
    setDialog(null);
    void edit(
      validity ? t('publishing', { name }) : t('unpublish'),
      '/timetables/{timetableId}/publication',
      { path: { timetableId }, body: { validity } },
    );
  };
  const create = async (field: Fields): Promise<void> => {
    setDialog(null);
    const outcome = await edit(t('newDraft'), '/timetables', {
      body: { name: field('name'), copyOf: field('copy') ? timetableId : undefined },
    });
    if (outcome?.receipt?.id) onChoose(outcome.receipt.id);
  };
  // A draft is mostly made for the new year, or for the next change of teachers.
  const likelyStart =
    [year?.from ?? '', ...handovers.map(({ from }) => from)].filter((date) => date > today).sort()[0] ??
    today;
  const past = !!published && !inForce && published.from <= today;
  const status = !published
    ? t('draft')
    : published.until
      ? t('publishedFor', { date: spanText(published.from, published.until)[language] })
      : t('publishedFrom', { date: dateText(published.from)[language] });

  return (
    <>
      <NativeSelect
        aria-label={t('version')}
        data={timetables.map((each) => ({ value: each.id, label: each.name }))}
        value={timetableId}
        onChange={({ target }) => onChoose(target.value)}
      />
      <Badge size="lg" color={published && !past ? 'teal' : 'gray'}>
        {past ? t('past', { status }) : status}
      </Badge>
      {may('timetable.edit') && (
        <>
          <Text size="xs" c="dimmed" flex={1}>
            {inForce && t('live')}
          </Text>
          <Group gap="xs">
            <VersionMenu timetables={timetables} current={current} />
            <Editing>
              <Button variant="default" onClick={() => setDialog('newDraft')}>
                {t('newDraft')}
              </Button>
              {offered.includes('publishing') && (
                <Button variant={published ? 'default' : 'filled'} onClick={() => setDialog('publishing')}>
                  {t('publishOpen')}
                </Button>
              )}
            </Editing>
          </Group>
        </>
      )}
      {dialog && (
        <Dialog
          onClose={() => setDialog(null)}
          title={t(dialog, { name })}
          size={dialog === 'publishing' ? 'xl' : undefined}
        >
          {dialog === 'newDraft' ? (
            <Form action={t('create')} onSubmit={create}>
              <TextInput
                name="name"
                label={t('name')}
                defaultValue={`Plan ${timetables[0]!.number + 1}`}
                maxLength={200}
                required
                data-autofocus
              />
              <Checkbox name="copy" label={t('copy', { name })} defaultChecked />
            </Form>
          ) : (
            <Publishing
              timetable={current}
              from={published?.from ?? likelyStart}
              until={(published ? published.until : year && year.to >= today ? year.to : '') ?? ''}
              onPublish={publish}
            />
          )}
        </Dialog>
      )}
    </>
  );
}

interface PublishingProps {
  timetable: Timetable;
  from: string;
  until: string;
  onPublish: (validity: Dto['ValidityDto'] | null) => void;
}

function Publishing({ timetable, onPublish, ...first }: PublishingProps): ReactNode {
  const t = useTexts();
  const [from, setFrom] = useState(first.from);
  const [until, setUntil] = useState(first.until);
  return (
    <Form action={t('publish')} onSubmit={() => onPublish({ from, until: until || null })}>
      <Group grow align="start">
        <TextInput
          type="date"
          label={t('from')}
          value={from}
          onChange={({ target }) => setFrom(target.value)}
          required
          data-autofocus
        />
        <TextInput
          type="date"
          label={t('until')}
          description={t('untilAbout')}
          inputWrapperOrder={['label', 'input', 'description']}
          value={until}
          onChange={({ target }) => setUntil(target.value)}
        />
      </Group>
      <BookingClashes supposed={{ timetableId: timetable.id, from, until }} />
      {timetable.published && (
        <Button variant="subtle" color="red" onClick={() => onPublish(null)}>
          {t('unpublish')}
        </Button>
      )}
    </Form>
  );
}
