import { MAX_TABLE_AGE } from "../kernel/tables/basis.ts";
import type { Cell } from "./cell.ts";
import { normalizeText, stripFootnoteMark } from "./text.ts";

const YEARS = "(?:jahren?|jahr|j\\.?|years?(?: old)?|yrs?\\.?|ans?|ann[io]|a[nñ]os?|jaar|歳|岁)";
const AND = "(?:und|u\\.|oder|and|or|&|et|ou|e|y|of|en)";
const OLDER = "(?:aelter|mehr|darueber|m\\.|ae\\.|over|older|above|more|up|plus|oltre|più|m[aá]s|mais|ouder)";
const OPEN_GROUP = new RegExp(
  `^(?:(\\d+) ?${YEARS}? ?(?:\\+|以上|${AND} ?${OLDER}).*|(?:ab|>=|≥|>|ueber|over) ?(\\d+)\\D*)$`,
);
/** A first row `<= 20` holds the rate at 20. */
const SINGLE_AGE = new RegExp(`^(?:<=|≤|age|alter)? ?(\\d+) ?${YEARS}?$`);
const INTERVAL = new RegExp(`^(\\d+) ?(?:[-–]|bis|to) ?(?:unter |under )?(\\d+) ?${YEARS}?$`);

export interface ParsedAge {
  readonly age: number;
  /** Whether the row also stands for all higher ages. */
  readonly isOpen: boolean;
}

/** Whether a first row also stands for all lower ages. */
export function isOpenLowerAgeGroup(cell: Cell): boolean {
  return typeof cell === "string" && /^\s*(<=|≤)/.test(cell);
}

/** An age as a published table prints it: `65`, `65 Jahre`, `65–66`, `unter 1` or an open group such as `100+`. */
export function parseAgeCell(cell: Cell): ParsedAge | undefined {
  if (typeof cell === "number") {
    return Number.isInteger(cell) && cell >= 0 && cell <= MAX_TABLE_AGE ? { age: cell, isOpen: false } : undefined;
  }
  if (typeof cell !== "string") return undefined;
  const text = normalizeText(stripFootnoteMark(cell));
  if (/^(unter|under|<) ?1\D*$/.test(text)) return { age: 0, isOpen: false };
  const [open, interval] = [OPEN_GROUP.exec(text), INTERVAL.exec(text)];
  const oneYear = interval && Number(interval[2]) === Number(interval[1]) + 1 ? interval : null;
  const age = Number(open ? (open[1] ?? open[2]) : (oneYear ?? SINGLE_AGE.exec(text))?.[1]);
  return age <= MAX_TABLE_AGE ? { age, isOpen: open !== null } : undefined;
}
