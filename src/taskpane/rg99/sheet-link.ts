import * as v from "valibot";
import type { Workbook } from "../../excel/workbook/workbook.ts";
import { createValueError, Refusal } from "../../kernel/refusal.ts";
import { AVOE1999P } from "../../kernel/tables/avoe1999p/source.ts";
import type { Rg99Choices } from "../../sheets/rg99/inputs.ts";
import { CHOICE_KEYS } from "../../sheets/rg99/layout.ts";
import { isFormula } from "../../sheets/sheet.ts";
import { toError } from "../state/try-or-error.ts";
import {
  basisInput,
  basisSchema,
  INITIAL_BASIS,
  type SelectedBasis,
  updateBasis,
  withBirthYear,
} from "../state/basis.ts";
import { defineInput, resetCountStore } from "../state/inputs.ts";
import { createStore } from "../state/store.ts";
import {
  type ChoiceKey,
  findLinkedSheets,
  formatChoiceCellAddress,
  getSheetCellValue,
  type LinkedSheets,
  readLinkedSheets,
  type SheetChoices,
  writeChoices,
} from "./linked-sheets.ts";

export interface LinkState {
  readonly sheets?: LinkedSheets;
  readonly departs?: boolean;
  /** The choices that were changed in another view, and now differ from the sheet's. */
  readonly differing?: readonly ChoiceKey[];
  /** Why pane and sheet are not in step. */
  readonly fault?: Error;
}

export const linkEnabledInput = defineInput("calculator.linkEnabled", v.boolean(), true);
/** The basis without the changes that the sheet has yet to get. After a reload, only those changes raise a question. */
const settledBasisInput = defineInput("calculator.settledBasis", basisSchema, INITIAL_BASIS);

/** The wait after a change, so that the keystrokes of one entry lead to a single write. */
const PAUSE_MS = 250;
const RETRY_MS = 1000;

/** The pane's choices, if the sheets can hold them. */
export function toRg99Choices({ table, sex, ...choices }: SelectedBasis): Rg99Choices | undefined {
  return table === AVOE1999P && sex !== "u" ? { ...choices, sex } : undefined;
}

/**
 * Keeps the pane's choices and the sheet "Parameter" in step. The sheet takes precedence: the pane writes only the
 * cells whose fields the user changed while linked, and otherwise takes its values from the sheet.
 * All views share the choices, but only the one that shows the link may do either.
 */
export class SheetLink {
  private readonly workbook: Workbook;
  private readonly isShown: () => boolean;
  readonly state = createStore<LinkState>({});
  /** Changed in the pane and not yet on the sheet. */
  private readonly unwritten = new Set<ChoiceKey>();
  /** Changed in another view. Neither side takes the other's value until the user says which holds. */
  private readonly changedElsewhere = new Set<ChoiceKey>(
    CHOICE_KEYS.filter((key) => basisInput.get()[key] !== settledBasisInput.get()[key]),
  );
  private basis = basisInput.get();
  private lastSeen: SheetChoices | undefined;
  private stopWatching: (() => void)[] = [];
  private watched = "";
  private isStopped = false;
  private timer: number | undefined;
  private queue: Promise<void> = Promise.resolve();

  constructor(workbook: Workbook, isShown: () => boolean) {
    this.workbook = workbook;
    this.isShown = isShown;
  }

  /**
   * Starts the link and returns a function that stops it. Excel reports neither new sheets nor changes made by
   * formulas, so the sheets are read again whenever the user returns to the pane.
   */
  start(): () => void {
    const stop = (): void => {
      this.isStopped = true;
      for (const unsubscribe of subscriptions) unsubscribe();
      for (const event of ["focus", "hashchange"]) window.removeEventListener(event, this.refreshSoon);
      window.clearTimeout(this.timer);
      this.queue = this.queue.then(() => this.watch(undefined));
    };
    // Forgetting the inputs resets the basis, which must not count as a change by the user.
    const subscriptions = [basisInput.subscribe(() => this.onBasisChanged()), resetCountStore.subscribe(stop)];
    this.isStopped = false;
    for (const event of ["focus", "hashchange"]) window.addEventListener(event, this.refreshSoon);
    void this.refresh();
    return stop;
  }

  /** Ends the differences that other views have left. */
  settle(winner: "pane" | "sheet"): void {
    if (winner === "pane") for (const key of this.changedElsewhere) this.unwritten.add(key);
    this.changedElsewhere.clear();
    void this.refresh();
  }

  setEnabled(enabled: boolean): void {
    this.unwritten.clear();
    this.changedElsewhere.clear();
    linkEnabledInput.set(enabled);
    this.update({ fault: undefined });
    void this.refresh();
  }

  /** Never rejects: a failure goes into `state`. */
  refresh(): Promise<void> {
    return (this.queue = this.queue
      .then(() => this.synchronise())
      .catch((thrown: unknown) => this.fail(thrown))
      .then(() => this.storeSettledBasis()));
  }

  private storeSettledBasis(): void {
    const stored = settledBasisInput.get();
    const settledKeys = CHOICE_KEYS.filter(
      (key) => stored[key] !== this.basis[key] && !this.changedElsewhere.has(key) && !this.unwritten.has(key),
    );
    if (this.isStopped || settledKeys.length === 0) return;
    settledBasisInput.set({ ...stored, ...Object.fromEntries(settledKeys.map((key) => [key, this.basis[key]])) });
  }

  private refreshAfter(milliseconds: number): void {
    window.clearTimeout(this.timer);
    this.timer = window.setTimeout(() => void this.refresh(), milliseconds);
  }

  private readonly refreshSoon = (): void => this.refreshAfter(PAUSE_MS);

  private update(change: Partial<LinkState>): void {
    this.state.set({ ...this.state.get(), ...change });
  }

  private activeChoices(): Rg99Choices | undefined {
    return linkEnabledInput.get() && !this.isStopped ? toRg99Choices(basisInput.get()) : undefined;
  }

  private onBasisChanged(): void {
    const before = this.basis;
    this.basis = basisInput.get();
    const changed = CHOICE_KEYS.filter((key) => before[key] !== this.basis[key]);
    for (const key of changed) {
      this.unwritten.delete(key);
      if (this.isShown()) this.changedElsewhere.delete(key);
      else this.changedElsewhere.add(key);
    }
    if (this.isShown() && this.state.get().sheets && (changed.length > 0 || before.table !== this.basis.table)) {
      if (this.activeChoices()) for (const key of changed) this.unwritten.add(key);
      else this.unwritten.clear();
      this.refreshSoon();
    }
    this.storeSettledBasis();
  }

  private fail(thrown: unknown): void {
    const fault = toError(thrown);
    if (fault instanceof Refusal && fault.reason === "parameterCellsMoved") {
      return this.update({ sheets: undefined, departs: false, fault });
    }
    // A read fails while the user is editing a cell, so try again shortly.
    const isEditing = fault instanceof Refusal && fault.reason === "cellInEditMode";
    if (isEditing) this.refreshAfter(RETRY_MS);
    if (this.state.get().sheets && !(isEditing && this.unwritten.size === 0)) this.update({ fault });
  }

  private async watch(sheets: LinkedSheets | undefined): Promise<void> {
    const names = [sheets?.parameter, sheets?.constants].filter((name) => name !== undefined);
    const wanted = [sheets?.mark, ...names].join("/");
    if (wanted === this.watched) return;
    for (const stop of this.stopWatching.splice(0)) stop();
    for (const name of names) this.stopWatching.push(await this.workbook.onChanged(name, this.refreshSoon));
    this.watched = wanted;
  }

  private async synchronise(): Promise<void> {
    if (this.isStopped) return;
    const sheets = await findLinkedSheets(this.workbook);
    if (sheets?.mark !== this.state.get().sheets?.mark) this.unwritten.clear();
    await this.watch(sheets);
    if (!sheets) return this.update({ sheets, departs: false, fault: undefined });

    const reading = await readLinkedSheets(this.workbook, sheets);
    this.yieldTo(reading.choices);
    const written = await this.writeWaiting(sheets, reading.choices).catch(toError);
    const onSheet = (this.lastSeen = written instanceof Error ? reading.choices : { ...reading.choices, ...written });
    for (const key of this.changedElsewhere) {
      if (onSheet[key].value === this.basis[key]) this.changedElsewhere.delete(key);
    }
    const isActive = this.activeChoices() !== undefined && this.isShown();
    const sheetFault = isActive ? this.follow(onSheet, sheets) : undefined;
    const differing = isActive ? CHOICE_KEYS.filter((key) => this.changedElsewhere.has(key)) : [];
    this.update({ sheets, departs: reading.departs, differing, fault: sheetFault });
    if (written instanceof Error) throw written;
  }

  /** An edit on the sheet wins over a change that is still waiting in the pane. */
  private yieldTo(onSheet: SheetChoices): void {
    for (const key of this.unwritten) {
      const wasEdited =
        this.lastSeen !== undefined &&
        getSheetCellValue(this.lastSeen[key].cell) !== getSheetCellValue(onSheet[key].cell);
      if (wasEdited || onSheet[key].value === this.basis[key]) this.unwritten.delete(key);
    }
  }

  private async writeWaiting(sheets: LinkedSheets, onSheet: SheetChoices): Promise<Partial<SheetChoices>> {
    const choices = this.activeChoices();
    const keys = [...this.unwritten].filter((key) => !isFormula(onSheet[key].cell));
    if (!choices || keys.length === 0) return {};
    const written = await writeChoices(this.workbook, sheets, choices, keys);
    // A field that the user changed again during the write stays in `unwritten`.
    for (const key of keys) if (choices[key] === this.basis[key]) this.unwritten.delete(key);
    return written;
  }

  /** Copies the sheet's choices into the pane. Returns the first reason why a choice still differs, if any. */
  private follow(choices: SheetChoices, sheets: LinkedSheets): Error | undefined {
    const followed = CHOICE_KEYS.filter((key) => !this.unwritten.has(key) && !this.changedElsewhere.has(key));
    const changes = followed.filter(
      (key) => !(choices[key].value instanceof Error) && choices[key].value !== this.basis[key],
    );
    if (changes.length > 0) {
      // Set `this.basis` first, so that `onBasisChanged` does not take this for a change by the user.
      const taken = { ...this.basis, ...Object.fromEntries(changes.map((key) => [key, choices[key].value])) };
      this.basis = { ...taken, age: withBirthYear(this.basis, taken.birthYear).age };
      updateBasis(this.basis);
    }
    const guarded = [...this.unwritten].find((key) => isFormula(choices[key].cell));
    if (guarded) return createValueError("parameterCellHasFormula", { cell: formatChoiceCellAddress(sheets, guarded) });
    return followed.map((key) => choices[key].value).find((value) => value instanceof Error);
  }
}
