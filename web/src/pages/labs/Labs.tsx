import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { goOffline } from "../../app/offline";
import { LABS } from "./all-labs";
import { CALIBRATE, CalibratePage } from "./calibrate/CalibratePage";
import { LabPage } from "./shared/LabPage";
import { say, words } from "./words";
import "../../styles/labs.css";

const PAGES = [...LABS, CALIBRATE];

function Overview(): VNode {
  useEffect(() => void goOffline(), []);
  return (
    <>
      <h1>Labs</h1>
      <p class="lead">
        {words(
          "Published models of pension design, solved live on your device. Change any assumption, and check every table against its paper.",
          "Gepubliceerde pensioenmodellen, live opgelost op je eigen apparaat. Verander elke aanname, en vergelijk elke tabel met het artikel.",
        )}
      </p>
      <ul class="lab-list">
        {PAGES.map((lab) => (
          <li key={lab.model} class="card">
            <h2>
              <a href={`#/labs/${lab.model}`}>{say(lab.title)}</a>
            </h2>
            <p>{say(lab.question)}</p>
            <p class="hint">
              {typeof lab.citation === "string" ? lab.citation : say(lab.citation)}
            </p>
          </li>
        ))}
      </ul>
    </>
  );
}

export function Labs({ name }: { name: string }): VNode {
  const lab = LABS.find(({ model }) => model === name);
  const title = say(PAGES.find(({ model }) => model === name)?.title ?? ["Labs", "Labs"]);
  useEffect(() => {
    document.title = `${title} · Glidelab`;
  }, [title]);
  const other = name === CALIBRATE.model ? <CalibratePage /> : <Overview />;
  return lab ? <LabPage lab={lab} /> : other;
}
