// Answers the batches of `Excel.run` from a simulated workbook. As in Excel, what a batch did before it failed stays
// done.
import type { BatchResponse, RequestBatch } from "../fake-host.ts";
import { createServiceObjects } from "./application.ts";
import { ExcelApiError } from "./model.ts";
import { createObjectModel } from "./objects.ts";
import type { SimulatedWorkbook } from "./workbook.ts";

const ACTION_TYPES = { instantiate: 1, query: 2, method: 3, setProperty: 4, trace: 5 };
const OBJECT_PATH_TYPES = { root: 1, newObject: 2, method: 3, property: 4, indexer: 5, reference: 6, nothing: 7 };
const DELAY_FOR_CELL_EDIT_FLAG = 64;

const capitalizeMemberName = (name: string) => name[0].toUpperCase() + name.slice(1);

/** One pane's connection to a workbook. */
export class WorkbookSession {
  /** The ids of the sheets whose changes the pane has subscribed to. */
  readonly listening = new Set<string>();
  private readonly root: object;
  private readonly services: Record<string, object>;
  private readonly kept: any[] = [];

  constructor(private readonly book: SimulatedWorkbook) {
    this.root = createObjectModel(book, this.listening);
    this.services = createServiceObjects(book);
  }

  async answer(batch: RequestBatch): Promise<BatchResponse & { TraceIds?: number[] }> {
    while (this.book.editing && (batch.flags ?? 0) & DELAY_FOR_CELL_EDIT_FLAG) {
      await new Promise((resume) => setTimeout(resume, 20).unref());
    }
    const Results: NonNullable<BatchResponse["Results"]> = [];
    const objects = new Map<number, any>();
    try {
      if (this.book.editing) throw new ExcelApiError("InvalidOperationInCellEditMode");
      if (Buffer.byteLength(JSON.stringify(batch)) > this.book.mostPayload) {
        throw new ExcelApiError("RequestPayloadSizeLimitExceeded");
      }
      for (const action of batch.Actions) {
        const Value = this.perform(action, (id) => this.resolve(id, batch, objects));
        if (Value !== undefined) Results.push({ ActionId: action.Id, Value });
      }
      if (Buffer.byteLength(JSON.stringify(Results)) > this.book.mostPayload) {
        throw new ExcelApiError("ResponsePayloadSizeLimitExceeded");
      }
      return {
        Results,
        TraceIds: batch.Actions.filter((action) => action.ActionType === ACTION_TYPES.trace).map((action) => action.Id),
      };
    } catch (error: any) {
      if (!(error instanceof ExcelApiError)) this.book.unsupported.push(error.stack);
      return { Error: { Code: error.code ?? "GeneralException", Message: error.message } };
    }
  }

  private check(target: any, member: string, args: unknown[] = []) {
    const call = `${target.type}.${member}`;
    if (!(member in target)) throw new Error(`The simulated workbook does not know ${call}.`);
    const code = this.book.failWhen(call, args);
    if (code) throw new ExcelApiError(code);
  }

  private get(target: any, member: string) {
    this.check(target, member);
    if (target[member] === undefined) throw new Error(`The simulated workbook cannot read ${target.type}.${member}.`);
    return target[member];
  }

  private invoke(target: any, member: string, info: any, objectAt: (id: number) => any) {
    const args = (info?.Arguments ?? []).map((value: unknown, index: number) =>
      info.ReferencedObjectPathIds?.[index] ? objectAt(value as number) : value,
    );
    this.check(target, member, args);
    return target[member](...args);
  }

  private resolve(id: number, batch: RequestBatch, objects: Map<number, any>): any {
    if (!objects.has(id)) {
      objects.set(
        id,
        this.follow(batch.ObjectPaths[id], (other) => this.resolve(other, batch, objects)),
      );
    }
    return objects.get(id);
  }

  private follow(path: any, objectAt: (id: number) => any) {
    if (path.ObjectPathType === OBJECT_PATH_TYPES.root) return this.root;
    if (path.ObjectPathType === OBJECT_PATH_TYPES.newObject && path.Name in this.services) {
      return this.services[path.Name];
    }
    if (path.ObjectPathType === OBJECT_PATH_TYPES.reference) return this.kept[Number(path.Name)];
    if (path.ObjectPathType === OBJECT_PATH_TYPES.nothing) return null;
    if (path.ParentObjectPathId === undefined) throw new Error(`The simulated workbook does not know ${path.Name}.`);
    const parent = objectAt(path.ParentObjectPathId);
    if (parent === null) return null;
    if (path.ObjectPathType === OBJECT_PATH_TYPES.property) return this.get(parent, path.Name);
    return this.invoke(
      parent,
      path.ObjectPathType === OBJECT_PATH_TYPES.indexer ? "GetItem" : path.Name,
      path.ArgumentInfo,
      objectAt,
    );
  }

  private identity({ Id, _Id, _ReferenceId }: any) {
    return { Id, _Id, _ReferenceId };
  }

  private query(target: any, selected: string[] | undefined): object {
    if (!selected) throw new Error(`A load of ${target.type} names no properties.`);
    if (target.items) {
      return {
        _Items: target.items().map((item: any) =>
          this.query(
            item,
            selected.map((name) => name.replace(/^items\//, "")),
          ),
        ),
      };
    }
    return {
      ...this.identity(target),
      ...Object.fromEntries(selected.map(capitalizeMemberName).map((name) => [name, this.get(target, name)])),
    };
  }

  private perform(action: any, objectAt: (id: number) => any) {
    // Office.js adds an event handler only once its trace marker has been answered.
    if (action.ActionType === ACTION_TYPES.trace) return null;
    if (action.Name === "_RemoveReference") return undefined;
    const target = objectAt(action.ObjectPathId);
    if (target === null) return action.ActionType === ACTION_TYPES.method ? undefined : null;
    if (action.Name === "_KeepReference") return void (target._ReferenceId = String(this.kept.push(target) - 1));
    if (action.ActionType === ACTION_TYPES.instantiate) return this.identity(target);
    if (action.ActionType === ACTION_TYPES.query) return this.query(target, action.QueryInfo?.Select);
    if (action.ActionType === ACTION_TYPES.method) {
      return this.invoke(target, action.Name, action.ArgumentInfo, objectAt);
    }
    if (action.ActionType !== ACTION_TYPES.setProperty) {
      throw new Error(`The simulated workbook does not know actions of type ${action.ActionType}.`);
    }
    this.check(target, action.Name, action.ArgumentInfo.Arguments);
    if (!Object.getOwnPropertyDescriptor(target, action.Name)?.set) {
      throw new Error(`The simulated workbook cannot set ${target.type}.${action.Name}.`);
    }
    return void (target[action.Name] = action.ArgumentInfo.Arguments[0]);
  }
}
