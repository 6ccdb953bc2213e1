import { createTheme, darken, type CSSVariablesResolver, type MantineThemeOverride } from '@mantine/core';

/** `close` names the close button of every dialog, and `clear` the button that empties a choice. */
export const themeWith = (close: string, clear: string): MantineThemeOverride =>
  createTheme({
    primaryColor: 'indigo',
    primaryShade: 8,
    defaultRadius: 'sm',
    cursorType: 'pointer',
    respectReducedMotion: true,
    headings: { fontWeight: '600', sizes: { h1: { fontSize: '1.35rem' } } },
    components: {
      Badge: { defaultProps: { tt: 'none', variant: 'light' } },
      // A menu may hold nothing but its items.
      Menu: { defaultProps: { withInitialFocusPlaceholder: false } },
      Modal: { defaultProps: { closeButtonProps: { 'aria-label': close } } },
      Drawer: { defaultProps: { closeButtonProps: { 'aria-label': close } } },
      Notification: { defaultProps: { closeButtonProps: { 'aria-label': close } } },
      // Until it is placed, a list lies at the top. Were it not fixed, typing would scroll the page there.
      Combobox: { defaultProps: { floatingStrategy: 'fixed' } },
      // A paper has no outline, yet one that scrolls takes the focus.
      Paper: { classNames: { root: 'mantine-focus-auto' } },
      Select: {
        defaultProps: {
          allowDeselect: false,
          selectFirstOptionOnChange: true,
          // Mantine hides this button from the keyboard, which has no other way to empty the field.
          clearButtonProps: { 'aria-label': clear, 'aria-hidden': false, tabIndex: 0 },
        },
      },
    },
  });

/** Mantine's own grey is too faint to read on white, and so is each colour on its tint. */
export const variables: CSSVariablesResolver = ({ colors }) => ({
  variables: {},
  light: {
    '--mantine-color-dimmed': '#5c636a',
    '--mantine-color-error': colors.red[9],
    ...Object.fromEntries(
      Object.entries(colors).map(([name, shades]) => [
        `--mantine-color-${name}-light-color`,
        darken(shades[9], 0.3),
      ]),
    ),
  },
  dark: {},
});
