import { type RefObject, useEffect, useRef } from "react";

/** A ref for an element. The disclosure around it opens whenever `fault` changes to a truthy value. */
export function useFaultDisclosure<T extends HTMLElement>(fault: unknown): RefObject<T | null> {
  const element = useRef<T>(null);
  useEffect(() => {
    if (fault) element.current?.closest("details")?.setAttribute("open", "");
  }, [fault]);
  return element;
}
