import type { ReactElement } from "react";
import { findFunction } from "../../functions/catalog.ts";
import { functionListTexts } from "../../messages/help.ts";
import { translate } from "../../messages/language.ts";
import { Notice } from "../components/messages.tsx";
import { formatFunctionLink, useViewRoute } from "../shell/route.ts";
import { FunctionList } from "./function-list.tsx";
import { FunctionPage } from "./function-page.tsx";
import { ListDetail } from "./list-detail.tsx";

const VIEW_ID = "functions";

export default function FunctionsView(): ReactElement {
  const { functionName } = useViewRoute(VIEW_ID);
  const known = functionName === undefined ? undefined : findFunction(functionName);
  return (
    <>
      {functionName !== undefined && !known && (
        <Notice intent="warning">{translate(functionListTexts.unknown, { name: functionName.slice(0, 60) })}</Notice>
      )}
      <ListDetail
        view={VIEW_ID}
        list={<FunctionList current={known} />}
        detailLink={known && formatFunctionLink(known.declaration.name)}
        backLabel={translate(functionListTexts.back)}
        placeholder={translate(functionListTexts.choose)}
      >
        {known && <FunctionPage key={known.declaration.name} known={known} />}
      </ListDetail>
    </>
  );
}
