import { type ValuedStaff, valueStaff } from "../valuation/provisions.ts";
import { createListInput } from "../cells/lists/input.ts";
import { analyzeStaffList, parseStaffList, type Staff } from "../valuation/lists/staff.ts";
import { type Job, runJobSync, scaleProgress, wrapJobSteps } from "../kernel/job.ts";
import type { StaffScope } from "../valuation/lists/person-reader.ts";
import { createCaseValuation, withCaseErrorContext, type YearInputs } from "./inputs.ts";
import { formatSettingKey, type ValuationCase } from "./settings.ts";

function inCase<T>(valuationCase: ValuationCase, job: Job<T>): Job<T> {
  return wrapJobSteps(job, (step) => withCaseErrorContext(valuationCase, step));
}

/** One year's list. It is examined once, read once for each benefit, and valued once for each case. */
export class YearValuationCache {
  readonly inputs: YearInputs;
  private readonly isPastYear: boolean;
  private readonly list: Staff["list"];
  private readonly staff = new Map<string, Staff>();
  private readonly valued = new Map<string, ValuedStaff>();

  constructor(inputs: YearInputs, isPastYear: boolean = false) {
    this.inputs = inputs;
    this.isPastYear = isPastYear;
    this.list = runJobSync(analyzeStaffList(createListInput(inputs.members, { isReviewed: true }), inputs.date));
  }

  *read(valuation: StaffScope & ValuationCase): Job<Staff> {
    const { benefit, standard, plan } = valuation;
    // These decide which cells a row must have.
    const key = JSON.stringify([benefit, benefit === "pension" && standard === "tax", plan]);
    const staff = this.staff.get(key) ?? (yield* inCase(valuation, parseStaffList(this.list, valuation)));
    this.staff.set(key, staff);
    return staff;
  }

  *value(valuationCase: ValuationCase): Job<ValuedStaff> {
    const known = this.valued.get(formatSettingKey(valuationCase));
    if (known) return known;
    const valuation = createCaseValuation(this.inputs, valuationCase);
    const staff = yield* scaleProgress(this.read(valuation), 0, 0.3);
    const valued = yield* scaleProgress(inCase(valuationCase, valueStaff(staff, valuation, this.isPastYear)), 0.3, 1);
    this.valued.set(formatSettingKey(valuationCase), valued);
    return valued;
  }
}
