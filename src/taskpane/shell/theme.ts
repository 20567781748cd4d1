import { teamsHighContrastTheme, type Theme, webDarkTheme, webLightTheme } from "@fluentui/react-components";
import { getHostEnvironment, getOfficeTheme } from "../../excel/host.ts";
import { createStore } from "../state/store.ts";

export interface Appearance {
  readonly dark: boolean;
  readonly highContrast: boolean;
}

export const appearanceStore = createStore<Appearance>({ dark: false, highContrast: false });

const FONTS = '"Segoe UI", -apple-system, BlinkMacSystemFont, Roboto, "Helvetica Neue", Arial, sans-serif';
const [PREFERS_DARK, FORCED_COLORS, MORE_CONTRAST] = [
  "(prefers-color-scheme: dark)",
  "(forced-colors: active)",
  "(prefers-contrast: more)",
];

export function createFluentTheme({ dark, highContrast }: Appearance): Theme {
  const theme = dark ? (highContrast ? teamsHighContrastTheme : webDarkTheme) : webLightTheme;
  return { ...theme, fontFamilyBase: FONTS, fontFamilyMonospace: 'Consolas, Menlo, "Liberation Mono", monospace' };
}

/** Older versions of Excel give the colours but not `isDarkTheme`. */
function officeIsDark(): boolean {
  const theme = getOfficeTheme();
  const channels = /^#?(\w\w)(\w\w)(\w\w)$/.exec(theme?.bodyBackgroundColor ?? "")?.slice(1);
  if (!channels) return theme?.isDarkTheme === true;
  return channels.reduce((sum, channel) => sum + parseInt(channel, 16), 0) < 3 * 128;
}

/** Office has no high-contrast theme. It follows the system's, whose colours then replace those of the page. */
function refresh(): void {
  const forced = matchMedia(FORCED_COLORS).matches;
  const dark = getHostEnvironment().inExcel && !forced ? officeIsDark() : matchMedia(PREFERS_DARK).matches;
  const highContrast = forced || matchMedia(MORE_CONTRAST).matches;
  const known = appearanceStore.get();
  document.documentElement.style.colorScheme = dark ? "dark" : "light";
  if (dark !== known.dark || highContrast !== known.highContrast) appearanceStore.set({ dark, highContrast });
}

/** Excel sends no event when its theme changes, so the pane looks again whenever the user comes back to it. */
export function watchTheme(): void {
  refresh();
  for (const query of [PREFERS_DARK, FORCED_COLORS, MORE_CONTRAST]) {
    matchMedia(query).addEventListener("change", refresh);
  }
  window.addEventListener("focus", refresh);
  document.documentElement.addEventListener("pointerenter", refresh);
}
