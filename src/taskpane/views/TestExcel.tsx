import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { type ReactElement, useRef, useState } from "react";
import type { SelfTest } from "../../workbook/workbook";
import { selfTestText, verdictOf } from "../state/selfTestText";
import type { SelfTesting } from "../state/useSelfTest";
import { Hint } from "./Hint";
import { Notice } from "./Notice";
import { RunProgress } from "./RunProgress";
import { Section } from "./Section";

const useStyles = makeStyles({
  report: {
    boxSizing: "border-box",
    width: "100%",
    padding: tokens.spacingHorizontalS,
    border: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground2,
    color: tokens.colorNeutralForeground1,
    fontFamily: tokens.fontFamilyBase,
    fontSize: tokens.fontSizeBase200,
    resize: "vertical",
  },
});

function Report({ result }: { result: SelfTest }): ReactElement {
  const styles = useStyles();
  const box = useRef<HTMLTextAreaElement>(null);
  const [said, setSaid] = useState<string>();
  const failures = result.trials.filter(({ fault }) => fault !== undefined).map(({ title }) => title);
  const text = selfTestText(result);

  async function copy(): Promise<void> {
    box.current?.select();
    try {
      await navigator.clipboard.writeText(text);
      setSaid("The report is on the clipboard.");
    } catch {
      // Excel on the web keeps the clipboard from a pane.
      setSaid("The report is selected. Press Ctrl+C, or ⌘C on a Mac, to copy it.");
    }
  }

  return (
    <>
      <Notice intent={failures.length > 0 ? "warning" : "success"} title={verdictOf(result)}>
        {failures.join("; ")}
      </Notice>
      <textarea ref={box} className={styles.report} aria-label="Report of the test" readOnly rows={12} value={text} />
      <Button onClick={() => void copy()}>Copy the report</Button>
      <div role="status">{said && <Hint>{said}</Hint>}</div>
    </>
  );
}

export function TestExcel({ test, locked }: { test: SelfTesting; locked: boolean }): ReactElement {
  return (
    <Section title="If something goes wrong">
      <Button disabledFocusable={locked} onClick={test.start}>
        Test this Excel
      </Button>
      <Hint>
        Tries and times each kind of call that Slabwise makes, on a scratch sheet that it then removes. That clears
        Excel&rsquo;s Undo list. Nothing is sent anywhere.
      </Hint>
      {test.activity && <RunProgress activity={test.activity} />}
      {test.fault && (
        <Notice intent="error" title="The test could not be made">
          {test.fault}
        </Notice>
      )}
      {test.result && <Report result={test.result} />}
    </Section>
  );
}
