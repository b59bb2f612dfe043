import { render } from "preact";
import { App } from "./app/App";
import "./styles/base.css";
import "./styles/controls.css";
import "./styles/charts.css";
import "./styles/pages.css";
import "./styles/pension.css";
import "./styles/print.css";

const root = document.getElementById("app");
if (root) render(<App />, root);
