// Pensions under every method at once, on one set of assumptions.
import type { Job } from "../../job.ts";
import type { Refusal } from "../../refusal.ts";
import { clearUnvaluedRows, type Columns, createColumns } from "../columns.ts";
import { ObligationEngine } from "../engine.ts";
import { type ExitKind, type ExitList, PENSION_KINDS } from "../exits.ts";
import { ClaimValuer } from "../methods.ts";
import { type Portfolio, visitClaims } from "../portfolio.ts";
import type { Valuation } from "../valuation.ts";
import { ProvisionAccumulator } from "./provisions.ts";

const OWN_FIGURES = [...PENSION_KINDS, "presentValue", "teilwert", "gegenwartswert"] as const;
export const METHOD_FIGURES = [...OWN_FIGURES, "obligation", "serviceCost", "interestCost"] as const;
export type MethodFigure = (typeof METHOD_FIGURES)[number];

/** They differ only in their method and their growth of pay. The present values go with the Teilwert. */
export type MethodValuations = Readonly<Record<"puc" | "teilwert" | "gegenwartswert", Valuation>>;

export interface MethodResults {
  /** For an active member, a figure is NaN if the date that it needs is unknown. */
  readonly figures: Columns<MethodFigure>;
  readonly errors: Map<number, Refusal>;
}

export function* computeAllMethods(valuations: MethodValuations, portfolio: Portfolio): Job<MethodResults> {
  const { people } = portfolio;
  const engine = new ObligationEngine(valuations.puc);
  const puc = new ClaimValuer(engine);
  const unitCredit = new ProvisionAccumulator(puc, people.length);
  const teilwert = new ClaimValuer(engine, valuations.teilwert);
  const gegenwartswert = new ClaimValuer(engine, valuations.gegenwartswert);
  const { provision: obligation, serviceCost, interestCost } = unitCredit.figures;
  const figures = { ...createColumns(OWN_FIGURES, people.length, 0), obligation, serviceCost, interestCost };

  const getColumn = ({ pension }: ExitKind): Float64Array =>
    pension === "oldAge" ? figures.oldAge : pension === "survivor" ? figures.survivor : figures.invalidity;

  function addPresentValues(index: number, exits: ExitList): void {
    for (let row = 0; row < exits.count; row++) getColumn(exits.kinds[row])[index] += exits.values[row];
    for (let position = 0; position < exits.seriesCount; position++) {
      getColumn(exits.series[position].kind)[index] += exits.series[position].value;
    }
    figures.presentValue[index] += exits.presentValue;
  }

  const errors = yield* visitClaims(portfolio, (claim) => {
    const { index, isAccruing, salaryGrowth } = claim;
    const lacksService = isAccruing && claim.person.serviceStart === undefined;
    const lacksPromise = isAccruing && claim.person.promise === undefined;
    if (!lacksService) teilwert.setPremium(claim);
    if (!lacksPromise) gegenwartswert.setPremium(claim);
    // Methods with the same growth of pay share one listing.
    let growth = teilwert.getSalaryGrowth(salaryGrowth);
    let exits = teilwert.listExits(claim);
    const getExits = (valuer: ClaimValuer): ExitList => {
      const own = valuer.getSalaryGrowth(salaryGrowth);
      if (own !== growth) exits = engine.listExits(claim, 0, (growth = own));
      return exits;
    };
    addPresentValues(index, exits);
    if (!lacksService) teilwert.valueExits(claim, exits);
    if (!lacksPromise) gegenwartswert.valueExits(claim, getExits(gegenwartswert));
    figures.teilwert[index] += lacksService ? NaN : teilwert.provision;
    figures.gegenwartswert[index] += lacksPromise ? NaN : gegenwartswert.provision;
    if (lacksService) obligation[index] = serviceCost[index] = interestCost[index] = NaN;
    else unitCredit.add(claim, puc.valueExits(claim, getExits(puc)));
  });
  clearUnvaluedRows(figures, people, errors);
  return { figures, errors };
}
