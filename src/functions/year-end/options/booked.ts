// What the books show for the year. The lists give an estimate of each.
import { createAmountType } from "../../../cells/value-types.ts";
import { withZeroAsBlank } from "../../../cells/zero-or-blank.ts";
import { STAFF_BENEFITS } from "../../../kernel/obligation/valuation.ts";
import { defineYearEndOption } from "./declaration.ts";

const signedAmount = withZeroAsBlank(createAmountType(-1e15));
const BOOKED = { unit: "money", scope: "notTax", requiredPrefix: "benefit", isSingleYear: true } as const;

export const BOOKED_OPTIONS = {
  benefitsPaid: defineYearEndOption(withZeroAsBlank(createAmountType()), {
    ...BOOKED,
    label: { en: "Benefits paid", de: "Gezahlte Leistungen" },
    meaning: {
      en: "The benefits that were paid in the year; by default an estimate from the lists",
      de: "Im Jahr gezahlte Leistungen; Standard: eine Schätzung aus den Listen",
    },
    fields: STAFF_BENEFITS.map((benefit) => ({
      benefit,
      label: { en: "Paid in the year: {benefit}", de: "Im Jahr gezahlt: {benefit}" },
      placeholder: { en: "estimated", de: "geschätzt" },
    })),
  }),
  transfers: defineYearEndOption(signedAmount, {
    ...BOOKED,
    label: { en: "Transfers", de: "Übertragungen" },
    meaning: {
      en: "Obligations taken over, less those handed on; by default those of entrants with credited service",
      de: "Übernommene abzüglich abgegebener Verpflichtungen; Standard: Eintritte mit Vordienstzeit",
    },
  }),
  pastServiceCost: defineYearEndOption(signedAmount, {
    ...BOOKED,
    label: { en: "Past service cost", de: "Nachzuverrechnender Dienstzeitaufwand" },
    meaning: {
      en: "The cost of amendments that the list shows; by default that of new promises and layers",
      de: "Nachzuverrechnender Dienstzeitaufwand aus der Liste; Standard: neue Zusagen und Schichten",
    },
  }),
} as const;
