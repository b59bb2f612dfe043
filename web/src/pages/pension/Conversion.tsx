import type { VNode } from "preact";
import { addressOf } from "../../app/route";
import { locale } from "../../app/settings";
import { textAt } from "../../engine/scenario";
import type { JsonObject } from "../../engine/types";
import { monthName } from "../../format/months";
import { t } from "../../i18n";
import { downloadScenario } from "../../sharing/files";
import { encodeLink } from "../../sharing/link";
import { fromDc, unplacedIn } from "./store/from-dc";
import { confirmConversion, original } from "./store/plan-store";
import type { Original } from "./store/plans";

/** The way back to what the user had: each scenario in the lab, and the main one as a file. */
export function OriginalLinks({ earlier }: { earlier: Original }): VNode {
  const words = t().conversion;
  const inLab = (scenario: JsonObject): string =>
    addressOf("labs/dc", { s: encodeLink({ scenario }) });
  return (
    <p class="links">
      <a href={inLab(earlier.scenario)}>{words.inLab}</a>
      {earlier.pins.map((pin, i) => (
        <a key={i} href={inLab(pin)}>
          {words.pinInLab(textAt(pin, "label") ?? String(i + 1))}
        </a>
      ))}
      <button
        type="button"
        class="link"
        onClick={() => downloadScenario(words.fileName, earlier.scenario)}
      >
        {words.save}
      </button>
    </p>
  );
}

/** Says what was assumed in converting a plan of format version 1, until the user has seen it. */
export function Conversion(): VNode | null {
  const earlier = original.value;
  if (!earlier || earlier.confirmed) return null;
  const words = t().conversion;
  const born = textAt(fromDc(earlier.scenario, earlier.currency), "people[0].born") ?? "";
  const unplaced = new Set(
    [earlier.scenario, ...earlier.pins].flatMap((dc) => unplacedIn(dc, earlier.currency)),
  );
  return (
    <section class="notice conversion no-print">
      <h2>{words.title}</h2>
      <p>{words.intro}</p>
      <ul>
        <li>{words.born(monthName(born, locale.value))}</li>
        {words.assumed.map((text) => (
          <li key={text}>{text}</li>
        ))}
        {unplaced.size > 0 && (
          <li>{words.unplaced([...unplaced].map((name) => words.names[name]).join("; "))}</li>
        )}
      </ul>
      <OriginalLinks earlier={earlier} />
      <button type="button" onClick={confirmConversion}>
        {words.confirm}
      </button>
    </section>
  );
}
