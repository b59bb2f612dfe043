import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { goOffline } from "../../app/offline";
import { t } from "../../i18n";
import { dcLab } from "./dc/description";
import { fundLab } from "./fund/description";
import { lifecycleLab } from "./lifecycle/description";
import { paygLab } from "./payg/description";
import { LabPage } from "./shared/LabPage";
import { sharingLab } from "./sharing/description";

const LABS = [lifecycleLab, dcLab, sharingLab, paygLab, fundLab];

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
        {LABS.map((lab) => (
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
  useEffect(() => {
    document.title = `${lab?.title ?? "Labs"} · Glidelab`;
  }, [lab]);
  return (
    <>
      {t().app.labsLanguage && <p class="hint">{t().app.labsLanguage}</p>}
      <div lang="en">{lab ? <LabPage lab={lab} /> : <Overview />}</div>
    </>
  );
}
