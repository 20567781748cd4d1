import { normalizeText } from "../text.ts";

/** Like `normalizeText`, and without the accents of other languages: `Età` gives `eta`. */
export function normalizeAndStripAccents(text: string): string {
  return normalizeText(text)
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "");
}
