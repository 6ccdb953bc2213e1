import { Button, Chip, Group, Paper, Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useMutation, useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { schoolUrl } from '../../api/http';
import { useLanguage } from '../../i18n/language';
import { defineTexts } from '../../i18n/texts';
import { useMembership } from '../../shell/membership';
import { PageTitle } from '../../ui/PageTitle';
import { useAddress } from '../../ui/address';
import { Failure } from '../../ui/Failure';
import { Loaded } from '../../ui/Loaded';
import { Section } from '../../ui/Section';
import { PRINTABLES, type Format, type Printable } from './documents';
import { fetchFile, pngOf, save } from './download';
import { usePrintOptions } from './PrintOptions';
import { PrintProfiles } from './PrintProfiles';

const useTexts = defineTexts({
  pdf: ['PDF', 'PDF'],
  html: ['Open to print', 'Zum Drucken öffnen'],
  png: ['Image (PNG)', 'Bild (PNG)'],
  svg: ['Image (SVG)', 'Bild (SVG)'],
  zip: ['Download as zip', 'Als ZIP herunterladen'],
  preview: ['Preview', 'Vorschau'],
});

export default function PrintPage(): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { may } = useMembership();
  const [read, change] = useAddress();
  const offered = PRINTABLES.filter(({ needs }) => !needs || may(needs));
  const chosen = offered.find(({ path }) => path === read('what')) ?? offered[0]!;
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
      <Document key={chosen.path} {...chosen} />
      {may('publishing.manage') && <PrintProfiles />}
    </Stack>
  );
}

function Document({ path, title, options, formats }: Printable): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { id } = useMembership();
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
      const file = await fetchFile(urlOf(format));
      save(format === 'png' ? await pngOf(file) : file);
    },
  });
  return (
    <Section title={title[language]}>
      <Group align="end">{fields}</Group>
      <Group>
        {formats.map((format, index) =>
          format === 'html' ? (
            <Button key={format} variant="default" component="a" href={urlOf(format)} target="_blank">
              {t(format)}
            </Button>
          ) : (
            <Button
              key={format}
              variant={index === 0 ? 'filled' : 'default'}
              loading={download.isPending && download.variables === format}
              onClick={() => download.mutate(format)}
            >
              {t(format)}
            </Button>
          ),
        )}
      </Group>
      <Failure error={download.error} />
      {formats.includes('html') && <Preview url={urlOf('html')} />}
    </Section>
  );
}

function Preview({ url }: { url: string }): ReactNode {
  const t = useTexts();
  const { id } = useMembership();
  const [settled] = useDebouncedValue(url, 300);
  // A batch is too much work to repeat with each colleague's edit.
  const page = useQuery({
    queryKey: [id, settled],
    queryFn: async () => (await fetchFile(settled)).text(),
    meta: { watch: ['printprofile'] },
    gcTime: 0,
  });
  return (
    <Loaded query={page}>
      {(html) => (
        <Paper component="iframe" withBorder title={t('preview')} sandbox="" srcDoc={html} h={520} />
      )}
    </Loaded>
  );
}
