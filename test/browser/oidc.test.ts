import { expect, test } from 'vitest';
import { button, openBrowser } from '../support/browser.js';
import { serverWithProvider } from '../support/oidc.js';

test('a stranger is told why the provider is not enough, and an invited teacher connects and signs in', async (context) => {
  const { server, provider } = await serverWithProvider();
  const { open, errors } = await openBrowser(context);
  const ada = await server.member('Ada', 'admin');
  const { link } = (await ada.post('/members', { name: 'Ben', username: 'ben', role: 'planner' })).body;
  provider.person = { sub: '1001' };

  const stranger = await open(server.url, { locale: 'de-DE' });
  await stranger.getByRole('link', { name: 'Mit School ID anmelden' }).click();
  await stranger.getByText('ist hier keines verbunden').waitFor();

  const invited = await open(server.url + link);
  await button(invited, 'Connect to School ID').click();
  await button(invited, 'Ben').waitFor();

  await stranger.getByRole('link', { name: 'Mit School ID anmelden' }).click();
  await button(stranger, 'Ben').waitFor();
  expect(errors).toEqual([]);
});
