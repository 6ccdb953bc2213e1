import { Button, Menu } from '@mantine/core';
import {
  IconBuildingCommunity,
  IconLanguage,
  IconLogout,
  IconUser,
  IconUserCircle,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { request } from '../api/http';
import { chooseLanguage, useLanguage } from '../i18n/language';
import { defineTexts } from '../i18n/texts';
import classes from './frame.module.css';
import { useSession } from './membership';

const useTexts = defineTexts({
  schools: ['Schools', 'Schulen'],
  account: ['Name and password', 'Name und Passwort'],
  otherLanguage: ['Deutsch', 'English'],
  signOut: ['Sign out', 'Abmelden'],
});

/** Loading the page anew leaves nothing of this user's in memory for the next. */
const signOut = (): void => void request('delete', '/api/session').finally(() => location.assign('/'));

export function UserMenu(): ReactNode {
  const t = useTexts();
  const language = useLanguage();
  const { name } = useSession();
  return (
    <Menu shadow="md" position="bottom-end">
      <Menu.Target>
        <Button
          variant="subtle"
          color="dark"
          size="compact-sm"
          fw={500}
          leftSection={<IconUserCircle size={18} />}
        >
          <span className={classes['word']}>{name}</span>
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item component={Link} to="/schools" leftSection={<IconBuildingCommunity size={16} />}>
          {t('schools')}
        </Menu.Item>
        <Menu.Item component={Link} to="/account" leftSection={<IconUser size={16} />}>
          {t('account')}
        </Menu.Item>
        <Menu.Item
          onClick={() => chooseLanguage(language === 'en' ? 'de' : 'en')}
          leftSection={<IconLanguage size={16} />}
        >
          {t('otherLanguage')}
        </Menu.Item>
        <Menu.Item onClick={signOut} leftSection={<IconLogout size={16} />}>
          {t('signOut')}
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
