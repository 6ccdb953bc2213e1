import { Button } from '@mantine/core';
import { IconReportMoney } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useRead } from '../api/hooks';
import { defineTexts } from '../i18n/texts';
import { Dialog } from '../ui/Dialog';
import { useMembership } from '../shell/membership';
import { OwnStatement } from './Pay';

const useTexts = defineTexts({ title: ['My pay', 'Mein Honorar'] });

/** Offers their monthly statements to someone who is paid by the hour, and nothing to others. */
export function OwnPay(): ReactNode {
  const t = useTexts();
  const [open, setOpen] = useState(false);
  const own = useRead('/college/own-pay', useMembership().may('overtime.read') ? {} : null, { watch: [] });
  if (!own.data?.hourly) return null;
  return (
    <>
      <Button
        size="xs"
        variant="default"
        leftSection={<IconReportMoney size={14} />}
        onClick={() => setOpen(true)}
      >
        {t('title')}
      </Button>
      {open && (
        <Dialog title={t('title')} size="xl" onClose={() => setOpen(false)}>
          <OwnStatement />
        </Dialog>
      )}
    </>
  );
}
