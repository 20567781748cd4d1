import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import { translate } from "../../messages/language.ts";
import { shellTexts } from "../../messages/pane.ts";
import { Actions, Stack } from "../components/layout.tsx";
import { ErrorBar } from "../components/messages.tsx";
import { toError } from "../state/try-or-error.ts";

interface Props {
  readonly children: ReactNode;
  onRetry?(): void;
}

interface State {
  readonly error?: Error;
}

/** Confines a failure to its view. It offers no page reload, which in Excel would also restart the functions. */
export class ErrorBoundary extends Component<Props, State> {
  override state: State = {};

  static getDerivedStateFromError(thrown: unknown): State {
    return { error: toError(thrown) };
  }

  private readonly retry = (): void => {
    this.props.onRetry?.();
    this.setState({ error: undefined });
  };

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <Stack>
        <ErrorBar title={translate(shellTexts.viewFailed)} error={this.state.error} />
        <Actions>
          <Button onClick={this.retry}>{translate(shellTexts.retry)}</Button>
        </Actions>
      </Stack>
    );
  }
}
