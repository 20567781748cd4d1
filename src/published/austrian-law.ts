// Every figure of Austrian law that the year-end uses. Most were read in commentary, not in the statute itself.
// An amendment is a further version. Editing an existing version would change the figures of past valuations.

/** The day on which these figures were last reviewed. */
export const LAW_REVIEW_DATE = "2026-12-24";

/** An age that rises in steps: by `riseMonths` for each `stepMonths` of birth, from 1 January of `firstBirthYear`. */
export interface PensionAgeSchedule {
  readonly from: number;
  readonly to: number;
  readonly firstBirthYear: number;
  readonly stepMonths: number;
  readonly riseMonths: number;
  /** If true, a birth after the first of a month counts as in the next month, so the first step is on 2 December. */
  readonly roundsBirthUp?: boolean;
}

export interface LawFigures {
  readonly standardAge: { readonly men: number; readonly women: PensionAgeSchedule };
  readonly corridorAge: { readonly both: PensionAgeSchedule };
  readonly abfertigungEntry: { readonly beforeYear: number };
  /** Completed years of service, and the months of pay that are due from then on. */
  readonly abfertigungScale: { readonly steps: readonly (readonly [years: number, months: number])[] };
  readonly abfertigungOnDeath: { readonly share: number };
  readonly abfertigungForTax: { readonly share: number; readonly olderShare: number; readonly olderFrom: number };
  readonly taxInterest: { readonly rate: number };
  readonly taxPensionLimit: { readonly shareOfPay: number };
  readonly securities: { readonly share: number };
  /** The effect of a change of table on a tax provision is spread evenly over `years`. */
  readonly tableChange: { readonly years: number };
  readonly vesting: { readonly years: number };
}

export interface LawVersion {
  /**
   * The first valuation date, as YYYY-MM-DD, for which a source shows that the version holds. It holds until the next
   * version. A figure's first version also serves earlier dates, and has no date if only its end is known.
   */
  readonly validFrom?: string;
  readonly source: string | { readonly en: string; readonly de: string };
}

export type AustrianLaw = { readonly [Key in keyof LawFigures]: LawFigures[Key] & LawVersion };

const WOMEN_AGE = { from: 60, to: 65, firstBirthYear: 1964, stepMonths: 6, riseMonths: 6 };
const CORRIDOR_AGE = { from: 62, to: 63, firstBirthYear: 1964, stepMonths: 3, riseMonths: 2 };

/** The versions of each figure, oldest first. docs/year-end.md gives the evidence for each date. */
export const AUSTRIAN_LAW_VERSIONS: { readonly [Key in keyof AustrianLaw]: readonly AustrianLaw[Key][] } = {
  standardAge: [
    { validFrom: "1993-01-01", men: 65, women: { ...WOMEN_AGE, roundsBirthUp: true }, source: "BVG Altersgrenzen" },
    {
      validFrom: "2023-02-24",
      men: 65,
      women: WOMEN_AGE,
      source: { en: "Amending act of 24 February 2023", de: "Novelle vom 24. Februar 2023" },
    },
  ],
  corridorAge: [
    { both: { ...CORRIDOR_AGE, to: 62 }, source: "§ 4 (2) APG" },
    { validFrom: "2025-06-16", both: CORRIDOR_AGE, source: "BGBl. I 25/2025" },
  ],
  abfertigungEntry: [{ validFrom: "2003-01-01", beforeYear: 2003, source: "WKO" }],
  abfertigungScale: [
    // prettier-ignore
    { validFrom: "2004-07-01", steps: [[3, 2], [5, 3], [10, 4], [15, 6], [20, 9], [25, 12]], source: "§ 23 AngG" },
  ],
  abfertigungOnDeath: [{ validFrom: "2004-07-01", share: 0.5, source: "§ 23 (6), § 23a AngG" }],
  abfertigungForTax: [
    { share: 0.5, olderShare: 0.6, olderFrom: 50, source: "§ 14 (1) EStG" },
    { validFrom: "2002-01-01", share: 0.475, olderShare: 0.6, olderFrom: 50, source: "§ 14 (1) EStG" },
    { validFrom: "2003-01-01", share: 0.45, olderShare: 0.6, olderFrom: 50, source: "§ 14 (1) EStG" },
  ],
  taxInterest: [{ validFrom: "2007-12-31", rate: 0.06, source: "§ 14 (6), (12) EStG" }],
  taxPensionLimit: [{ validFrom: "2026-12-24", shareOfPay: 0.8, source: "§ 14 (6) EStG" }],
  securities: [{ validFrom: "2008-06-30", share: 0.5, source: "§ 14 (7) EStG" }],
  tableChange: [{ validFrom: "2001-12-31", years: 3, source: "§ 14 (13) EStG" }],
  vesting: [
    { years: 5, source: "§ 7 BPG" },
    { validFrom: "2018-05-21", years: 3, source: "§ 7 BPG" },
  ],
};
