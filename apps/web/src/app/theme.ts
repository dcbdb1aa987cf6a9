import {
  createTheme,
  type CSSVariablesResolver,
  DEFAULT_THEME,
  type MantineColorsTuple,
} from '@mantine/core';

/**
 * Shade 8 fills buttons and colours text, and shade 9 is the text of a light badge. Mantine's own are too pale
 * for WCAG AA (4.5 to 1), so each colour gets darker ones.
 */
const darkShades: Record<string, [string, string]> = {
  red: ['#b42318', '#912018'],
  pink: ['#b01e54', '#8c1843'],
  grape: ['#862e9c', '#6b237d'],
  violet: ['#5f3dc4', '#4b2fa0'],
  indigo: ['#364fc7', '#2a3e9e'],
  blue: ['#175fa5', '#124c85'],
  cyan: ['#0b6b7d', '#085563'],
  teal: ['#08704f', '#065a40'],
  green: ['#1f7032', '#185a28'],
  lime: ['#476f0a', '#395908'],
  yellow: ['#855700', '#6b4600'],
  orange: ['#a8420a', '#873508'],
};

const darkened = Object.entries(darkShades).map(([name, shades]): [string, MantineColorsTuple] => {
  const pale = DEFAULT_THEME.colors[name]?.slice(0, 8) ?? [];
  return [name, [...pale, ...shades] as unknown as MantineColorsTuple];
});

// prettier-ignore
const navy: MantineColorsTuple = [
  '#f1f5fa', '#e1eaf4', '#c5d6e8', '#9fbad8', '#769bc4', '#537fb0', '#3a689b', '#2a5788', '#1d4875', '#12283f',
];

export const theme = createTheme({
  colors: { ...Object.fromEntries(darkened), navy },
  primaryColor: 'navy',
  primaryShade: 8,
  black: '#1c2430',
  defaultRadius: 'sm',
  cursorType: 'pointer',
  respectReducedMotion: true,
  fontFamily: '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, "Noto Sans", Arial, sans-serif',
  fontSizes: { xs: '0.75rem', sm: '0.875rem', md: '0.875rem', lg: '1rem', xl: '1.125rem' },
  headings: {
    fontWeight: '600',
    sizes: {
      h1: { fontSize: '1.375rem', lineHeight: '1.3' },
      h2: { fontSize: '1rem', lineHeight: '1.4' },
      h3: { fontSize: '0.875rem', lineHeight: '1.4' },
    },
  },
  components: {
    Badge: {
      defaultProps: { variant: 'light', radius: 'sm', tt: 'none', fw: 600, fz: 'xs', lts: 0, px: 7 },
      styles: { root: { minWidth: 'max-content' } },
    },
    Modal: {
      defaultProps: { closeButtonProps: { 'aria-label': 'Close' } },
      styles: { title: { fontWeight: 600, fontSize: '1rem' } },
    },
    Drawer: { defaultProps: { closeButtonProps: { 'aria-label': 'Close' } } },
    Notification: { defaultProps: { withBorder: true, closeButtonProps: { 'aria-label': 'Dismiss' } } },
    Paper: { defaultProps: { radius: 'sm' } },
    Table: { defaultProps: { verticalSpacing: 8, horizontalSpacing: 'md' } },
  },
});

export const contrastVariables: CSSVariablesResolver = () => ({
  variables: { '--hullmark-header-height': '48px', '--hullmark-canvas': '#f5f7f9' },
  light: {
    '--mantine-color-dimmed': '#566170',
    '--mantine-color-placeholder': '#667180',
    '--mantine-color-error': 'var(--mantine-color-red-8)',
    '--mantine-color-anchor': 'var(--mantine-color-blue-8)',
  },
  dark: {},
});
