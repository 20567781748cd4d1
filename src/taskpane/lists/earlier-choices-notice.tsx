import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { EMPTY_LIST_MAPPING } from "../../cells/lists/mapping.ts";
import { translate } from "../../messages/language.ts";
import { listViewTexts as texts } from "../../messages/list-import.ts";
import { Actions, Stack } from "../components/layout.tsx";
import { Notice } from "../components/messages.tsx";
import { getSourceName } from "../ranges/range-source.ts";
import { hasChoices } from "./list-input.ts";
import type { PickedList, PickedPart } from "./use-list.ts";

interface Props {
  readonly list: PickedList;
  readonly part: PickedPart;
}

/** Choices outlast their source. This says so wherever they may not suit the present one, and asks for other data. */
export function EarlierChoicesNotice({ list, part }: Props): ReactElement | null {
  const { id, source, choices, choicesSourceName = "", isOtherList } = part;
  if (!source || !part.picked || !hasChoices(choices)) return null;
  const isDoubtful = list.job.error || list.outcome?.findings.some(({ topic }) => topic === "mapping");
  if (choicesSourceName === getSourceName(source) && !isDoubtful && !isOtherList) return null;
  return (
    <Notice intent={isOtherList ? "warning" : "info"}>
      <Stack>
        <span>
          {translate(isOtherList ? texts.otherListChoices : texts.earlierChoices, { source: choicesSourceName })}
        </span>
        <Actions>
          <Button size="small" onClick={() => list.choose(id, EMPTY_LIST_MAPPING)}>
            {translate(texts.discardChoices)}
          </Button>
          {isOtherList && (
            <Button size="small" onClick={() => list.choose(id, choices)}>
              {translate(texts.keepChoices)}
            </Button>
          )}
        </Actions>
      </Stack>
    </Notice>
  );
}
