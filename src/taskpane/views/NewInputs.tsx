import type { ReactElement } from "react";
import type { Upgrading } from "../state/useUpgrade";
import { Notice } from "./Notice";

interface Props {
  /** The workbook is of an earlier format. */
  outdated: boolean;
  upgrading: Upgrading;
  locked: boolean;
}

export function NewInputs({ outdated, upgrading, locked }: Props): ReactElement {
  const { fault, addedTo } = upgrading;
  return (
    <>
      {outdated && (
        <Notice
          intent="info"
          title="Slabwise has new inputs"
          actions={[{ label: "Add the new inputs", disabled: locked, onClick: upgrading.start }]}
        >
          This workbook runs as it is. Adding them makes one more sheet, and changes neither your entries nor the
          answer.
        </Notice>
      )}
      {fault && (
        <Notice intent="error" title="The workbook is not yet up to date">
          {fault}
        </Notice>
      )}
      {addedTo && (
        <Notice
          intent="success"
          title="The new inputs were added"
          actions={[{ label: "Dismiss", onClick: upgrading.dismiss }]}
        >
          They are on the sheet “{addedTo}”. All are optional.
        </Notice>
      )}
    </>
  );
}
