// What the first script shows in place of the pane.
import type { LocalizedText } from "./language.ts";

/**
 * The oldest browser engines that run the add-in, by esbuild's names; the build takes its target from here. Excel uses
 * Safari on the Mac and WebView2, which has Chrome's version numbers, on Windows.
 */
export const MIN_BROWSER_VERSIONS = { safari: "17.4", chrome: "119", firefox: "128" } as const;

export const BROWSER_REQUIREMENT: LocalizedText = {
  en: "Pensionstafel requires Safari {safari} on the Mac, WebView2, Edge or Chrome {chrome}, or Firefox {firefox}, or a later version.",
  de: "Pensionstafel benötigt Safari {safari} auf dem Mac, WebView2, Edge oder Chrome {chrome} oder Firefox {firefox}, oder eine neuere Version.",
};

export const PANE_LOAD_FAILURE: LocalizedText = {
  en: "The pane could not be loaded. Check the connection to the add-in's server, then reload it.",
  de: "Der Aufgabenbereich konnte nicht geladen werden. Prüfen Sie die Verbindung zum Server des Add-Ins und laden Sie ihn neu.",
};
