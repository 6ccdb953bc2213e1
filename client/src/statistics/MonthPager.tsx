import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { addMonths, monthText } from '../../../src/school/domain/months';
import { useLanguage } from '../i18n/language';
import { useAddress } from '../ui/address';
import { Pager } from '../ui/Pager';
import { useMonth } from './month';

/** Steps through the month in the page's address. */
export function MonthPager(): ReactNode {
  const [month, language, [, go]] = [useMonth(), useLanguage(), useAddress()];
  return (
    <Pager onStep={(step) => go({ month: addMonths(month, step) })}>
      <Text w={150} ta="center" fw={600}>
        {monthText(month)[language]}
      </Text>
    </Pager>
  );
}
