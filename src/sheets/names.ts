const MAX_SHEET_NAME_LENGTH = 31;
const MAX_RANGE_NAME_LENGTH = 255;
/** Room for a leading underscore and a number. */
const RANGE_NAME_RESERVE = 8;
/** Excel reserves this sheet name, in its display language, for tracked changes. */
const RESERVED_SHEET_NAMES = ["history", "verlauf"];
const LOOKS_LIKE_REFERENCE = /^([A-Z]{1,3}\d+|[RZ]\d*([CS]\d*)?|[CS]\d*|TRUE|FALSE|WAHR|FALSCH)$/i;

/** Excel compares names without regard to case. */
export function isNameInUse(name: string, taken: readonly string[]): boolean {
  return taken.some((other) => other.toLowerCase() === name.toLowerCase());
}

/** The nearest name that Excel accepts for a sheet, ending in `suffix`. */
export function sanitizeSheetName(wanted: string, suffix: string = ""): string {
  const allowed = wanted.replace(/[[\]:*?/\\\p{Cc}]/gu, " ").replace(/^['\s]+/, "");
  const stem = allowed
    .slice(0, MAX_SHEET_NAME_LENGTH - suffix.length)
    .replace(/\p{Cs}/gu, "")
    .replace(/['\s]+$/, "");
  return (stem === "" || RESERVED_SHEET_NAMES.includes(stem.toLowerCase()) ? `${stem}_` : stem) + suffix;
}

/** The nearest name that Excel accepts for a range, in English and in German. */
export function sanitizeRangeName(wanted: string): string {
  const name = wanted
    .trim()
    .slice(0, MAX_RANGE_NAME_LENGTH)
    .replace(/[^\p{L}\d_.]+/gu, "_");
  return /^[\p{L}_]/u.test(name) && !LOOKS_LIKE_REFERENCE.test(name)
    ? name
    : `_${name}`.slice(0, MAX_RANGE_NAME_LENGTH);
}

/** Free, valid names for a set of sheets. If one is taken, all get a number: `Parameter (2)`, `GrundW (2)`. */
export function createUniqueSheetNames(wanted: readonly string[], taken: readonly string[]): string[] {
  for (let number = 1; ; number++) {
    const names: string[] = [];
    for (const name of wanted) {
      const suffix = number === 1 ? "" : ` (${number})`;
      // Two long names may be equal once they are cut to length.
      const cut = sanitizeSheetName(name, suffix);
      names.push(isNameInUse(cut, names) ? sanitizeSheetName(name, ` ${names.length + 1}${suffix}`) : cut);
    }
    if (!names.some((name) => isNameInUse(name, taken))) return names;
  }
}

/** A valid name for a range: `Tafel`, or else `Tafel_2` and so on. */
export function createUniqueRangeName(wanted: string, taken: readonly string[]): string {
  for (let number = 1; ; number++) {
    const name =
      sanitizeRangeName(wanted.trim().slice(0, MAX_RANGE_NAME_LENGTH - RANGE_NAME_RESERVE)) +
      (number === 1 ? "" : `_${number}`);
    if (!isNameInUse(name, taken)) return name;
  }
}
