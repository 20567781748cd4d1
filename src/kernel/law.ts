import { AUSTRIAN_LAW_VERSIONS, type AustrianLaw, type LawVersion } from "../published/austrian-law.ts";
import { type SerialDay, toSerialDay } from "./calendar.ts";

export type { AustrianLaw };

function getStartDay({ validFrom }: LawVersion): SerialDay {
  if (validFrom === undefined) return -Infinity;
  const [year, month, day] = validFrom.split("-").map(Number);
  return toSerialDay(year, month, day);
}

function selectVersions(date: SerialDay): AustrianLaw {
  return Object.fromEntries(
    Object.entries<readonly LawVersion[]>(AUSTRIAN_LAW_VERSIONS).map(([key, versions]) => [
      key,
      versions.findLast((version) => getStartDay(version) <= date) ?? versions[0],
    ]),
  ) as AustrianLaw;
}

/** The start of each period between two amendments, latest first. */
const PERIOD_STARTS: readonly SerialDay[] = [
  ...Object.values<readonly LawVersion[]>(AUSTRIAN_LAW_VERSIONS)
    .flatMap((versions) => versions.slice(1).map(getStartDay))
    .sort((a, b) => b - a),
  -Infinity,
];
const PERIOD_LAWS: readonly AustrianLaw[] = PERIOD_STARTS.map(selectVersions);

/** The figures of law that hold on `date`, by default the latest. Dates of one period give the same object. */
export function getAustrianLaw(date: SerialDay = Infinity): AustrianLaw {
  let index = 0;
  while (date < PERIOD_STARTS[index]) index++;
  return PERIOD_LAWS[index];
}

/** The last day of the version of figure `key` that holds on `date`. Undefined for the latest version. */
export function findLawEndDate(key: keyof AustrianLaw, date: SerialDay): SerialDay | undefined {
  const starts = AUSTRIAN_LAW_VERSIONS[key].slice(1).map(getStartDay);
  const next = starts.find((start) => start > date);
  return next === undefined ? undefined : next - 1;
}
