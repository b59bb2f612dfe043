import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { goOffline } from "../../app/offline";
import { route } from "../../app/route";
import { t } from "../../i18n";
import { LABS } from "./all-labs";
import { CALIBRATE, CalibratePage } from "./calibrate/CalibratePage";
import { LabPage } from "./shared/LabPage";

const PAGES = [...LABS, CALIBRATE];

function Overview(): VNode {
  useEffect(() => void goOffline(), []);
  return (
    <>
      <h1>Labs</h1>
      <p class="lead">
        Published models of pension design, solved live on your device. Change any assumption, and
        check every table against its paper.
      </p>
      <ul class="lab-list">
        {PAGES.map((lab) => (
          <li key={lab.model} class="card">
            <h2>
              <a href={`#/labs/${lab.model}`}>{lab.title}</a>
            </h2>
            <p>{lab.question}</p>
            <p class="hint">{lab.citation}</p>
          </li>
        ))}
      </ul>
    </>
  );
}

export function Labs({ name }: { name: string }): VNode {
  const lab = LABS.find(({ model }) => model === name);
  const title = PAGES.find(({ model }) => model === name)?.title ?? "Labs";
  useEffect(() => {
    document.title = `${title} · Glidelab`;
  }, [title]);
  const other = name === CALIBRATE.model ? <CalibratePage /> : <Overview />;
  return (
    <>
      {t().app.labsLanguage && <p class="hint">{t().app.labsLanguage}</p>}
      <div lang="en">
        {lab ? <LabPage key={route.value.query.get("preset")} lab={lab} /> : other}
      </div>
    </>
  );
}
