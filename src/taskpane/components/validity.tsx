import { createContext, type ReactElement, type ReactNode, useContext, useLayoutEffect, useState } from "react";
import { createStore, type Store, useStore } from "../state/store.ts";

/** How many fields hold text that cannot be read. */
const FaultCount = createContext<Store<number>>(createStore(0));

/** Counts the faulty fields inside it. The shell wraps every view in one; independent parts can have their own. */
export function ValidationScope({ children }: { readonly children: ReactNode }): ReactElement {
  const [faults] = useState(() => createStore(0));
  return <FaultCount.Provider value={faults}>{children}</FaultCount.Provider>;
}

export function useReportFieldError(faulty: boolean): void {
  const faults = useContext(FaultCount);
  useLayoutEffect(() => {
    if (!faulty) return undefined;
    faults.set(faults.get() + 1);
    return () => faults.set(faults.get() - 1);
  }, [faults, faulty]);
}

/** False while a field has unreadable text. The view's state then holds the last good value, so show no result. */
export function useFieldsValid(): boolean {
  return useStore(useContext(FaultCount)) === 0;
}
