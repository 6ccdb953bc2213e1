import { Button, Chip, Group, Paper, Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { hasStatus, schoolUrl } from '../../api/http';
import { fetchFile } from '../../formats/download';
import { saveFile } from '../../formats/save-file';
import { usePastMoment } from '../../history/past';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { useSchool } from '../../school/school';
import { useMembership } from '../../shell/membership';
import { BusyButton } from '../../ui/BusyButton';
import { Empty } from '../../ui/Empty';
import { PageTitle } from '../../ui/PageTitle';
import { useAddress } from '../../ui/address';
import { Failure } from '../../ui/Failure';
import { Loaded } from '../../ui/Loaded';
import { Section } from '../../ui/Section';
import { PRINTABLES, type Format, type Printable } from './documents';

import { pngOf } from './images';
import { usePrintOptions } from './PrintOptions';
import { PrintProfiles } from './PrintProfiles';

const useTexts = defineTexts({
  pdf: ['PDF', 'PDF'],
  html: ['Open to print', 'Zum Drucken öffnen'],
  png: ['Image (PNG)', 'Bild (PNG)'],
  svg: ['Image (SVG)', 'Bild (SVG)'],
  zip: ['Download as zip', 'Als ZIP herunterladen'],
  empty: [
    'There is nothing to print yet. Bring in your school’s data first.',
    'Noch gibt es nichts zu drucken. Bitte zuerst die Daten der Schule einlesen.',
  ],
  import: ['Import', 'Import'],
  preview: ['Preview', 'Vorschau'],
});

export default function PrintPage(): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { may } = useMembership();
  const [read, change] = useAddress();
  const offered = PRINTABLES.filter(({ needs }) => !needs || may(needs));
  const chosen = offered.find(({ path }) => path === read('what')) ?? offered[0]!;
  const { teachers, groups } = useSchool();
  const next = may('school.import') ? { page: 'import', label: t('import') } : undefined;
  return (
    <Stack maw={1100}>
      <PageTitle />
      <Chip.Group value={chosen.path} onChange={(what) => change({ what })}>
        <Group gap={6}>
          {offered.map(({ path, title }) => (
            <Chip key={path} value={path}>
              {title[language]}
            </Chip>
          ))}
        </Group>
      </Chip.Group>
      {teachers.length + groups.length > 0 ? (
        <Document key={chosen.path} {...chosen} />
      ) : (
        <Empty next={next}>{t('empty')}</Empty>
      )}
      {may('publishing.manage') && <PrintProfiles />}
    </Stack>
  );
}

function Document({ path, title, options, formats, live }: Printable): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { id } = useMembership();
  // A link cannot ask for a past moment.
  const past = usePastMoment();
  const { fields, query } = usePrintOptions(options);
  const urlOf = (format: Format): string =>
    schoolUrl(id, `/print/${path}`, {
      query: {
        ...query,
        language,
        format: { png: 'svg', zip: undefined, pdf: 'pdf', html: 'html', svg: 'svg' }[format],
      },
    });
  const download = useMutation({
    async mutationFn(format: Format) {
      const fetched = await fetchFile(urlOf(format));
      const file = format === 'png' ? await pngOf(fetched) : fetched;
      saveFile(file.name, file);
    },
  });
  return (
    <Section title={title[language]}>
      <Group align="end">{fields}</Group>
      <Group>
        {formats
          .filter((format) => !past || format !== 'html')
          .map((format, index) =>
            format === 'html' ? (
              <Button key={format} variant="default" component="a" href={urlOf(format)} target="_blank">
                {t(format)}
              </Button>
            ) : (
              <BusyButton
                key={format}
                variant={index === 0 ? 'filled' : 'default'}
                loading={download.isPending && download.variables === format}
                onClick={() => download.mutate(format)}
              >
                {t(format)}
              </BusyButton>
            ),
          )}
      </Group>
      <Failure error={download.error} />
      {formats.includes('html') && <Preview url={urlOf('html')} live={live} />}
    </Section>
  );
}

function Preview({ url, live }: { url: string; live?: boolean }): ReactNode {
  const t = useTexts();
  const { id } = useMembership();
  const [settled] = useDebouncedValue(url, 300);
  const page = useQuery({
    queryKey: [id, settled, usePastMoment()],
    queryFn: async () => (await fetchFile(settled)).text(),
    meta: { watch: live ? undefined : ['printprofile'] },
    gcTime: 0,
  });
  if (hasStatus(page.error, 404)) return <Empty>{page.error!.message}</Empty>;
  return (
    <Loaded query={page}>
      {(html) => (
        <Paper component="iframe" withBorder title={t('preview')} sandbox="" srcDoc={html} h={520} />
      )}
    </Loaded>
  );
}
