import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { keepFocus } from './ui/focus';

// A display and a phone's plan are pages of their own, so that they load none of the planners' code.
const LIGHT_PAGES = new Map([
  ['/display', () => import('./publishing/display/DisplayPage')],
  ['/my', () => import('./publishing/plan/PhonePage')],
]);
const app = () => import('./shell/App');

const { default: Root } = await (LIGHT_PAGES.get(location.pathname) ?? app)();

keepFocus();
createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Root />
  </StrictMode>,
);
