import { Button, FileButton, Group, Paper, Stack, Text, Textarea } from '@mantine/core';
import { IconClipboard, IconUpload } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { listed } from '../../../src/events/domain/text';
import { defineTexts } from '../i18n/texts';
import { droppedFiles, uploadOf, type Upload } from './upload';

const useTexts = defineTexts({
  choose: ['Choose files', 'Dateien wählen'],
  drop: ['or drop files or a folder here', 'oder Dateien oder einen Ordner hierher ziehen'],
  paste: ['Paste a table', 'Tabelle einfügen'],
  cells: ['Cells copied from a spreadsheet', 'Aus einer Tabellenkalkulation kopierte Zellen'],
  read: ['Read the table', 'Tabelle lesen'],
  pasted: ['Pasted table', 'Eingefügte Tabelle'],
  unreadable: ['The files could not be opened.', 'Die Dateien ließen sich nicht öffnen.'],
});

interface Props {
  chosen: Upload | undefined;
  onChoose: (upload: Upload) => void;
}

export function FileChoice({ chosen, onChoose }: Props): ReactNode {
  const t = useTexts();
  const [over, setOver] = useState(false);
  const [failed, setFailed] = useState(false);
  const [cells, setCells] = useState<string | null>(null);
  // Emptied each time, so that the same file can be chosen again after it was corrected.
  const empty = useRef<() => void>(null);

  const take = (files: Promise<File[]>): void => {
    setFailed(false);
    files
      .then(async (all) => all.length > 0 && onChoose(await uploadOf(all)))
      .catch(() => setFailed(true))
      .finally(() => empty.current?.());
  };

  return (
    <Stack gap="xs">
      <Paper
        p="md"
        bd={`1px dashed var(--mantine-${over ? 'primary-color-filled' : 'color-default-border'})`}
        onDragOver={(event) => {
          event.preventDefault();
          setOver(true);
        }}
        onDragLeave={() => setOver(false)}
        onDrop={(event) => {
          event.preventDefault();
          setOver(false);
          take(droppedFiles(event.dataTransfer));
        }}
      >
        <Group>
          <FileButton resetRef={empty} multiple onChange={(files) => take(Promise.resolve(files))}>
            {(props) => (
              <Button
                {...props}
                variant={chosen ? 'default' : 'filled'}
                leftSection={<IconUpload size={16} />}
              >
                {t('choose')}
              </Button>
            )}
          </FileButton>
          <Text
            size="sm"
            c={failed ? 'red' : chosen ? undefined : 'dimmed'}
            flex={1}
            style={{ overflowWrap: 'anywhere' }}
          >
            {failed ? t('unreadable') : chosen ? listed(chosen.names, 6) : t('drop')}
          </Text>
          <Button
            variant="subtle"
            leftSection={<IconClipboard size={16} />}
            aria-expanded={cells !== null}
            onClick={() => setCells(cells === null ? '' : null)}
          >
            {t('paste')}
          </Button>
        </Group>
      </Paper>
      {cells !== null && (
        <>
          <Textarea
            label={t('cells')}
            rows={6}
            wrap="off"
            autoFocus
            value={cells}
            onChange={({ target }) => setCells(target.value)}
            styles={{ input: { fontFamily: 'monospace' } }}
          />
          <Group>
            <Button
              variant="default"
              disabled={!cells.trim()}
              onClick={() => onChoose({ name: '', names: [t('pasted')], body: new Blob([cells]) })}
            >
              {t('read')}
            </Button>
          </Group>
        </>
      )}
    </Stack>
  );
}
