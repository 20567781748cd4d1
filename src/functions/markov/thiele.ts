import type { Value } from "../../cells/cell.ts";
import { booleanType, createEnumType } from "../../cells/value-types.ts";
import type { Job } from "../../kernel/job.ts";
import { solveThieleYear, type ThieleStepOptions } from "../../kernel/valuation/markov/thiele.ts";
import { defineTabularFunction } from "../runtime/define-function.ts";
import { defineOption, defineOptionsParameter } from "../runtime/options.ts";
import { defineRangeParameter, readRawGrid } from "../runtime/parameters.ts";
import { frequencyType } from "../tables/member-parameters.ts";
import { VALUATION_OPTIONS } from "../tables/model-options.ts";
import { stepFractionalOption } from "./chain-options.ts";
import { readInterestByYear, readStates, readThieleModel } from "./thiele-ranges.ts";

export const AVOE_THIELE = defineTabularFunction({
  name: "AVOE_THIELE",
  summary: {
    en: "Values in every state of a Markov model, by Thiele's difference equation",
    de: "Barwerte in jedem Zustand eines Markov-Modells nach der Thieleschen Differenzengleichung",
  },
  remarks: {
    en:
      "transitions and payments have a first column time (or age, year) and one row per year. A header a>i is a move " +
      "and a header a is a state. Staying is what the moves leave of 1. A state's payment is a yearly amount, and a " +
      "move's is due with the move. Years without a row of payments pay nothing; a row for the end of the last year " +
      "is paid to those then in each state. In arrears, an instalment goes to those who are in the state when it " +
      "falls due. With frequency or moves=mid, the method of section 4.3.4 does not conserve payments: those who " +
      "move lose or gain a part of that step's. Use steps instead where that matters. The result has one column per " +
      "state. The example's figures are made up.",
    de:
      "transitions und payments haben die erste Spalte time (oder age, year) und eine Zeile je Jahr. Die Überschrift " +
      "a>i ist ein Übergang, die Überschrift a ein Zustand. Der Verbleib ist der Rest auf 1. Die Zahlung eines " +
      "Zustands ist ein Jahresbetrag, die eines Übergangs wird mit ihm fällig. Jahre ohne Zahlungszeile zahlen " +
      "nichts; eine Zeile für das Ende des letzten Jahres geht an alle, die dann im Zustand sind. Nachschüssig geht " +
      "eine Rate an alle, die bei Fälligkeit im Zustand sind. Mit frequency oder moves=mid erhält das Verfahren aus " +
      "Abschnitt 4.3.4 die Summe der Zahlungen nicht: Wer wechselt, verliert oder gewinnt einen Teil der Zahlungen " +
      "dieses Schritts. Verwenden Sie stattdessen steps, wo es darauf ankommt. Das Ergebnis hat eine Spalte je " +
      "Zustand. Die Zahlen des Beispiels sind erfunden.",
  },
  parameters: [
    defineRangeParameter("states", { en: "Names of the states", de: "Namen der Zustände" }, readStates),
    defineRangeParameter(
      "transitions",
      {
        en: "Yearly probabilities under the headers time, a>i, a>dead …",
        de: "Jährliche Wahrscheinlichkeiten unter den Überschriften time, a>i, a>dead …",
      },
      readRawGrid,
    ),
    defineRangeParameter(
      "payments",
      { en: "Payments under the headers time, i, a>dead …", de: "Zahlungen unter den Überschriften time, i, a>dead …" },
      readRawGrid,
    ),
    defineRangeParameter(
      "interest",
      { en: "One rate, or one for each year", de: "Ein Zinssatz oder einer je Jahr" },
      readRawGrid,
    ),
    defineOptionsParameter({
      steps: defineOption(frequencyType, {
        en: "Steps a year, each with its share of the yearly payment; default 1",
        de: "Schritte pro Jahr, jeder mit seinem Anteil der Jahreszahlung; Standard 1",
      }),
      fractional: stepFractionalOption,
      moves: defineOption(createEnumType({ end: [], mid: [] }), {
        en: "A move takes effect at the end of its step (default) or in its middle (section 4.3.4)",
        de: "Ein Übergang wirkt am Ende seines Schritts (end, Standard) oder in dessen Mitte (mid, Abschnitt 4.3.4)",
      }),
      frequency: defineOption(frequencyType, {
        en: "Payments a step, valued with α(m) and β(m); default 1",
        de: "Zahlungen je Schritt, bewertet mit α(m) und β(m); Standard 1",
      }),
      approximation: VALUATION_OPTIONS.approximation,
      timing: VALUATION_OPTIONS.timing,
      everyStep: defineOption(booleanType, {
        en: "true: one row per step instead of per year",
        de: "true: eine Zeile je Schritt statt je Jahr",
      }),
    }),
  ],
  example: [
    [["a", "i", "dead"]],
    [
      ["age", "a>i", "a>dead", "i>a", "i>dead"],
      [62, 0.03, 0.01, 0.1, 0.04],
      [63, 0.04, 0.01, 0.1, 0.04],
      [64, 0.05, 0.01, 0.1, 0.04],
    ],
    [
      ["age", "i", "a>dead"],
      [62, 1, 2],
      [63, 1, 2],
      [64, 1, 2],
    ],
    0.03,
  ],
  *compute(states, transitions, payments, interest, options): Job<Value[][]> {
    const model = readThieleModel(states, transitions, payments);
    const rates = readInterestByYear(interest, model.years.length);
    const { steps = 1, frequency = 1, fractional, approximation, timing } = options;
    const stepping: ThieleStepOptions = {
      steps,
      frequency,
      fractional,
      approximation,
      timing,
      midStep: options.moves === "mid",
    };
    const rows: Value[][] = [[model.firstTime + model.years.length, ...model.atEnd]];
    let next = model.atEnd;
    for (let year = model.years.length - 1; year >= 0; year--) {
      const values = solveThieleYear({ interest: rates[year], states: model.years[year] }, next, stepping);
      for (let step = options.everyStep ? steps - 1 : 0; step >= 0; step--) {
        rows.push([model.firstTime + year + step / steps, ...values[step]]);
      }
      [next] = values;
      yield 1 - year / model.years.length;
    }
    return [[model.timeHeader, ...states], ...rows.reverse()];
  },
});
