import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Run } from "../state/useRun";
import { Hint } from "./Hint";
import { Section } from "./Section";

/** A button for each calculation sheet that the run has worked out but not written. */
export function HeldBack({ run, locked }: { run: Run; locked: boolean }): ReactElement {
  return (
    <Section title="More calculation sheets">
      <Hint>Report_Calculations has left these out. Each belongs to the results above, and needs no new search.</Hint>
      {run.heldBack.map((name) => (
        <Button key={name} disabledFocusable={locked} onClick={() => run.writeHeldBack(name)}>
          Write {name}
        </Button>
      ))}
    </Section>
  );
}
