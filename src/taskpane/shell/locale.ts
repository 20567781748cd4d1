import type { HostEnvironment } from "../../excel/host.ts";
import type { NumberSeparators } from "../../excel/workbook/workbook.ts";
import { getLanguage, type Language, setLanguage } from "../../messages/language.ts";
import { createStore } from "../state/store.ts";

const REMEMBERED = "pensionstafel.language";
const USUAL_LOCALE: Readonly<Record<Language, string>> = { en: "en-GB", de: "de-AT" };

interface Locale {
  readonly language: Language;
  /** The locale of the numbers. */
  readonly numbers: string;
  /** In Excel, these replace the separators of that locale. */
  readonly separators?: NumberSeparators;
}

export const localeStore = createStore<Locale>({
  language: "en",
  numbers: USUAL_LOCALE.en,
});

function isKnownLocale(tag: string | undefined): tag is string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag ?? []).length > 0;
  } catch {
    return false;
  }
}

function apply(languageTag: string | undefined, numberTags: readonly (string | undefined)[]): void {
  setLanguage(languageTag);
  document.documentElement.lang = getLanguage();
  localeStore.set({ language: getLanguage(), numbers: numberTags.find(isKnownLocale) ?? USUAL_LOCALE[getLanguage()] });
}

function applyChosen(chosen: string): void {
  apply(
    chosen,
    navigator.languages.filter((tag) => tag.toLowerCase().startsWith(chosen)),
  );
}

/** A browser may forbid storage; the choice then lasts as long as the page. */
function withStorage<T>(access: (storage: Storage) => T): T | undefined {
  try {
    return access(localStorage);
  } catch {
    return undefined;
  }
}

let chosenLanguage: Language | undefined;

function saveLanguage(language: Language): void {
  chosenLanguage = language;
  withStorage((storage) => storage.setItem(REMEMBERED, language));
}

/**
 * A link with `?lang=de` or `?lang=en` acts as the language switch does. The parameter is then removed, so that a
 * reload does not undo a later switch.
 */
function consumeLanguageParameter(): void {
  const url = new URL(location.href);
  const language = url.searchParams.get("lang");
  if (language !== "de" && language !== "en") return;
  saveLanguage(language);
  url.searchParams.delete("lang");
  // Office.js sets `history.replaceState` to null, even in a plain browser.
  History.prototype.replaceState.call(history, null, "", url);
}

export function applyHostLocale(host: HostEnvironment): void {
  if (host.inExcel) return apply(host.displayLanguage, [host.displayLanguage]);
  consumeLanguageParameter();
  const chosen = chosenLanguage ?? withStorage((storage) => storage.getItem(REMEMBERED));
  return chosen ? applyChosen(chosen) : apply(navigator.language, [navigator.language]);
}

/** Numbers follow Excel's own separators, which need not be those of its menus or of its editing language. */
export function applyExcelSeparators(separators: NumberSeparators): void {
  const { language, numbers } = localeStore.get();
  localeStore.set({ language, numbers: isKnownLocale(separators.culture) ? separators.culture : numbers, separators });
}

/** Handles the language switch, which only a plain browser shows. */
export function switchLanguage(chosen: Language): void {
  saveLanguage(chosen);
  applyChosen(chosen);
}
