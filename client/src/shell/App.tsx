import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import { MantineProvider } from '@mantine/core';
import { Notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';
import { BrowserRouter, Navigate, Route, Routes } from 'react-router';
import { AccountPage } from '../access/AccountPage';
import { SignedIn } from '../access/SignedIn';
import { queryClient } from '../api/query-client';
import { defineTexts } from '../i18n/texts';
import { SchoolsPage } from '../school/SchoolsPage';
import { useSession } from './membership';
import { SchoolFrame } from './SchoolFrame';
import { themeWith, variables } from './theme';

const useTexts = defineTexts({ close: ['Close', 'Schließen'], clear: ['Clear', 'Leeren'] });

export default function App(): ReactNode {
  const t = useTexts();
  const [close, clear] = [t('close'), t('clear')];
  const theme = useMemo(() => themeWith(close, clear), [close, clear]);
  return (
    <MantineProvider theme={theme} cssVariablesResolver={variables}>
      <Notifications position="bottom-right" limit={3} containerWidth={520} notificationMaxHeight={400} />
      <QueryClientProvider client={queryClient}>
        <BrowserRouter useTransitions={false}>
          <SignedIn>
            <Routes>
              <Route path="/account" element={<AccountPage />} />
              <Route path="/schools" element={<SchoolsPage />} />
              <Route path="/schools/:schoolId/*" element={<SchoolFrame />} />
              <Route path="*" element={<Home />} />
            </Routes>
          </SignedIn>
        </BrowserRouter>
      </QueryClientProvider>
    </MantineProvider>
  );
}

function Home(): ReactNode {
  const { schools } = useSession();
  return <Navigate replace to={schools.length === 1 ? `/schools/${schools[0]!.id}` : '/schools'} />;
}
