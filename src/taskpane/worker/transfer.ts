// Passes values between the page and its worker. A large grid goes in bands, since one copy would freeze the page.
import { Refusal } from "../../kernel/refusal.ts";
import { formatErrorMessage } from "../../messages/errors/index.ts";

export type TransferChunk =
  | { readonly type: "band"; readonly list: number; readonly items: readonly unknown[] }
  | { readonly type: "vector"; readonly list: number; readonly vector: ArrayBufferView }
  | { readonly type: "value"; readonly value: unknown };

/** A message would drop a refusal's reason and details, so it travels as this. */
interface PackedRefusal {
  readonly $refusal: ConstructorParameters<typeof Refusal>;
}

const MAX_INLINE_ARRAY_LENGTH = 200;
const MAX_INLINE_VECTOR_BYTES = 100_000;
const CELLS_A_BAND = 30_000;

function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Returns `value` itself if `convert` changes no part of it. A message then copies an object that rows share once. */
function mapParts(value: unknown, convert: (part: unknown) => unknown): unknown {
  if (!Array.isArray(value) && !isPlain(value)) return value;
  let copy: Record<string | number, unknown> | undefined;
  const parts = value as Record<string | number, unknown>;
  for (const key of Array.isArray(value) ? value.keys() : Object.keys(value)) {
    const part = parts[key];
    const converted = typeof part === "object" && part !== null ? convert(part) : part;
    if (Object.is(converted, part)) continue;
    copy ??= (Array.isArray(value) ? [...value] : { ...value }) as typeof parts;
    copy[key] = converted;
  }
  return copy ?? value;
}

function* splitIntoBands(items: readonly unknown[]): Generator<unknown[]> {
  let [first, cellCount] = [0, 0];
  for (const [index, item] of items.entries()) {
    cellCount += Array.isArray(item) ? Math.max(1, item.length) : 1;
    if (cellCount < CELLS_A_BAND && index < items.length - 1) continue;
    yield items.slice(first, index + 1);
    [first, cellCount] = [index + 1, 0];
  }
}

/** The bands of each long array, and then the value with a number in place of each. A shared array is sent once. */
export function* splitIntoTransferChunks(whole: unknown): Generator<TransferChunk> {
  const listIndices = new Map<unknown[] | ArrayBufferView, number>();
  const refusals = new Map<Refusal, PackedRefusal>();
  function pack(value: unknown): unknown {
    if (!(value instanceof Refusal)) return mapParts(value, pack);
    const packed = refusals.get(value) ?? {
      $refusal: [value.reason, pack(value.details) as Refusal["details"], value.code],
    };
    refusals.set(value, packed);
    return packed;
  }
  function outline(value: unknown): unknown {
    const isLongArray = Array.isArray(value) && value.length > MAX_INLINE_ARRAY_LENGTH;
    if (isLongArray || (ArrayBuffer.isView(value) && value.byteLength > MAX_INLINE_VECTOR_BYTES)) {
      if (!listIndices.has(value)) listIndices.set(value, listIndices.size);
      return { $list: listIndices.get(value) };
    }
    return value instanceof Refusal ? pack(value) : mapParts(value, outline);
  }
  const value = outline(whole);
  for (const [items, list] of listIndices) {
    if (!Array.isArray(items)) yield { type: "vector", list, vector: items };
    else {
      for (const band of splitIntoBands(items)) yield { type: "band", list, items: mapParts(band, pack) as unknown[] };
    }
  }
  yield { type: "value", value };
}

/** Puts one value together from its pieces. */
export class TransferAssembler {
  private readonly lists: (unknown[] | ArrayBufferView)[] = [];
  private readonly refusals = new WeakMap<object, Refusal>();

  /** Gives the value with its last piece. */
  add(piece: TransferChunk): { readonly value: unknown } | undefined {
    if (piece.type === "value") return { value: this.unpack(piece.value) };
    if (piece.type === "vector") this.lists[piece.list] = piece.vector;
    else ((this.lists[piece.list] ??= []) as unknown[]).push(...(this.unpack(piece.items) as unknown[]));
    return undefined;
  }

  private unpack(value: unknown): unknown {
    if (!isPlain(value) || !("$list" in value || "$refusal" in value)) {
      return mapParts(value, (part) => this.unpack(part));
    }
    if ("$list" in value) return this.lists[value.$list as number];
    const known = this.refusals.get(value);
    if (known) return known;
    const [reason, details, code] = value.$refusal as PackedRefusal["$refusal"];
    const refusal = new Refusal(reason, this.unpack(details) as Refusal["details"], code);
    formatErrorMessage(refusal);
    this.refusals.set(value, refusal);
    return refusal;
  }
}
