import { Title } from '@mantine/core';
import { createContext, use, type ReactNode } from 'react';

export const TitleContext = createContext('');

/** The page's name in the menu, as its heading. */
export function PageTitle(): ReactNode {
  return <Title>{use(TitleContext)}</Title>;
}
