import { calendarYearType, sexType, yearlyRateType } from "../../cells/value-types.ts";
import { defineRangeParameter, defineScalarParameter, readRawGrid, toScalarParameter } from "../runtime/parameters.ts";
import { benefitParameter, frequencyType, pensionAgeParameter } from "../tables/member-parameters.ts";
import { tableParameter } from "../tables/table-argument.ts";
import { searchOptions } from "./search.ts";

/** The parameters of AVOE_ANNUITY, with the old results in place of the age. */
export const SEARCH_PARAMETERS = [
  tableParameter,
  defineRangeParameter(
    "oldResults",
    {
      en: "Two columns, age and value, or a range with a header",
      de: "Zwei Spalten, Alter und Wert, oder ein Bereich mit Kopfzeile",
    },
    readRawGrid,
  ),
  defineScalarParameter(
    "sex",
    { en: "m, f or u, unless a column gives it", de: "m, f oder u, sofern keine Spalte es angibt" },
    sexType,
    undefined,
  ),
  defineScalarParameter(
    "birthYear",
    {
      en: "Year of birth, unless a column or valuationYear gives it",
      de: "Geburtsjahr, sofern keine Spalte oder valuationYear es angibt",
    },
    calendarYearType,
    undefined,
  ),
  defineScalarParameter(
    "interest",
    { en: "Yearly interest rate, unless a column gives it", de: "Rechnungszins, sofern keine Spalte ihn angibt" },
    yearlyRateType,
    undefined,
  ),
  toScalarParameter(benefitParameter),
  toScalarParameter(pensionAgeParameter),
  defineScalarParameter(
    "frequency",
    {
      en: "Payments a year, if known; otherwise 1, 2, 4, 12 and 14 are tried",
      de: "Zahlungen pro Jahr, falls bekannt; sonst werden 1, 2, 4, 12 und 14 versucht",
    },
    frequencyType,
    undefined,
  ),
  searchOptions,
] as const;
