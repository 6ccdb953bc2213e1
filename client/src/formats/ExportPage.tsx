import { Alert, Group, List, NativeSelect, Radio, Stack, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconDownload } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import {
  EXPORT_FORMATS,
  GPU_ENCODINGS,
  GPU_SEPARATORS,
  type ExportFormat,
} from '../../../src/formats/domain/export-formats';
import { isIsoDate } from '../../../src/school/domain/dates';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { BusyButton } from '../ui/BusyButton';
import { Failure } from '../ui/Failure';
import { Loaded } from '../ui/Loaded';
import { PageTitle } from '../ui/PageTitle';
import { Section } from '../ui/Section';
import { useDownload } from './download';

const useTexts = defineTexts({
  choose: ["Take your school's data elsewhere", 'Daten der Schule weitergeben'],
  format: ['Format', 'Format'],
  untis: ['Untis', 'Untis'],
  asc: ['aSc Timetables', 'aSc Timetables'],
  fet: ['FET', 'FET'],
  xlsx: ['Excel', 'Excel'],
  cou: ['PlanIFTicateur: activities', 'PlanIFTicateur: Aktivitäten'],
  che: ['PlanIFTicateur: study paths', 'PlanIFTicateur: Studienwege'],
  couAbout: [
    'A .cou file with the day and time of each activity.',
    'Eine .cou-Datei mit Tag und Uhrzeit jeder Aktivität.',
  ],
  cheAbout: [
    'A .che file with the study paths that are planned here.',
    'Eine .che-Datei mit den Studienwegen, die hier geplant werden.',
  ],
  untisAbout: [
    'GPU files, which many school apps read too: timetable, lessons, lists, absences and cover.',
    'GPU-Dateien, die auch viele Schul-Apps lesen: Stundenplan, Unterricht, Stammdaten, Abwesenheiten und Vertretungen.',
  ],
  ascAbout: [
    'XML with lessons, divisions, weeks and cards.',
    'XML mit Unterricht, Teilungen, Wochen und Karten.',
  ],
  fetAbout: ['With the rules. Placed lessons are locked.', 'Mit den Regeln. Verplante Stunden sind fixiert.'],
  xlsxAbout: [
    'One sheet for each list. It can be edited and imported again.',
    'Ein Blatt je Liste. Lässt sich bearbeiten und wieder importieren.',
  ],
  timetable: ['Timetable', 'Stundenplan'],
  current: ['The one in force, or the newest', 'Der gültige oder der neueste'],
  without: ['Leave out subjects', 'Fächer auslassen'],
  withoutExample: ['Placeholders, such as BL*', 'Platzhalter, etwa BL*'],
  from: ['Absences and cover from', 'Abwesenheiten und Vertretungen ab'],
  to: ['Until', 'Bis'],
  separator: ['Separator', 'Trennzeichen'],
  comma: ['Comma', 'Komma'],
  semicolon: ['Semicolon', 'Semikolon'],
  tab: ['Tab', 'Tabulator'],
  encoding: ['Encoding', 'Kodierung'],
  result: ['What you get', 'Ergebnis'],
  lost: ['This format cannot hold', 'Dieses Format kann nicht aufnehmen'],
  download: ['Download', 'Herunterladen'],
});

type Separator = keyof typeof GPU_SEPARATORS;
type Encoding = (typeof GPU_ENCODINGS)[number];

export default function ExportPage(): ReactNode {
  const t = useTexts();
  const [format, setFormat] = useState<ExportFormat>('untis');
  const [timetableId, setTimetableId] = useState('');
  const [without, setWithout] = useState('');
  const [separator, setSeparator] = useState<Separator>('comma');
  const [encoding, setEncoding] = useState<Encoding>('utf-8');
  const [settled] = useDebouncedValue(without, 500);

  const [dates, setDates] = useState<{ from?: string; to?: string }>({});
  const isDated = format === 'untis' || format === 'xlsx';
  const query = { format, timetableId: timetableId || undefined, separator, encoding, ...(isDated && dates) };
  const timetables = useRead('/timetables', {}, { watch: ['timetable', 'publication'] }).data ?? [];
  // Writing the whole school again after each move of a colleague would be wasted on a list of notes.
  const preview = useRead(
    '/export/preview',
    { query: { ...query, without: settled || undefined } },
    { watch: ['timetable'] },
  );
  const download = useDownload('/export');

  return (
    <Stack maw={900}>
      <PageTitle />
      <Section title={t('choose')}>
        <Radio.Group label={t('format')} value={format} onChange={(value) => setFormat(value)}>
          <Stack gap="xs" mt={4}>
            {EXPORT_FORMATS.map((each) => (
              <Radio key={each} value={each} label={t(each)} description={t(`${each}About`)} />
            ))}
          </Stack>
        </Radio.Group>
        <Group align="end">
          <NativeSelect
            label={t('timetable')}
            data={[
              { value: '', label: t('current') },
              ...timetables.map(({ id, name }) => ({ value: id, label: name })),
            ]}
            value={timetableId}
            onChange={({ target }) => setTimetableId(target.value)}
          />
          <TextInput
            label={t('without')}
            placeholder={t('withoutExample')}
            maxLength={500}
            value={without}
            onChange={({ target }) => setWithout(target.value)}
          />
          {['untis', 'cou', 'che'].includes(format) && (
            <>
              <NativeSelect
                label={t('separator')}
                data={(Object.keys(GPU_SEPARATORS) as Separator[]).map((value) => ({
                  value,
                  label: t(value),
                }))}
                value={separator}
                onChange={({ target }) => setSeparator(target.value as Separator)}
              />
              <NativeSelect
                label={t('encoding')}
                data={GPU_ENCODINGS.map((value) => ({ value, label: value.toUpperCase() }))}
                value={encoding}
                onChange={({ target }) => setEncoding(target.value as Encoding)}
              />
            </>
          )}
        </Group>
        <Group align="end" display={isDated ? undefined : 'none'}>
          {(['from', 'to'] as const).map((end) => (
            <TextInput
              key={end}
              type="date"
              label={t(end)}
              onChange={({ target: { value } }) =>
                setDates({ ...dates, [end]: isIsoDate(value) ? value : undefined })
              }
            />
          ))}
        </Group>
      </Section>
      <Section title={t('result')}>
        <Loaded query={preview}>
          {({ files, lost }) => (
            <>
              <Text size="sm">{files.join(', ')}</Text>
              {lost.length > 0 && (
                <Alert color="yellow" py="xs" title={t('lost')}>
                  <List size="sm">
                    {lost.map((what) => (
                      <List.Item key={what}>{what}</List.Item>
                    ))}
                  </List>
                </Alert>
              )}
            </>
          )}
        </Loaded>
        <Failure error={download.error} />
        <Group>
          <BusyButton
            leftSection={<IconDownload size={16} />}
            loading={download.isPending}
            onClick={() => download.mutate({ query: { ...query, without: without || undefined } })}
          >
            {t('download')}
          </BusyButton>
        </Group>
      </Section>
    </Stack>
  );
}
