import { render } from "preact";
import { connectLms } from "../../../learning/classroom/scorm/lms.ts";
import type { Packaged } from "../../../learning/classroom/scorm/package.ts";
import "../../../styles/global.css";
import { findApi } from "./find-api.ts";
import { Player } from "./Player.tsx";

const packaged = JSON.parse(document.getElementById("assignment")?.textContent ?? "") as Packaged;
const api = findApi();
const page = document.body.appendChild(document.createElement("main"));
render(<Player {...packaged} lms={api && connectLms(api, packaged.assignment)} />, page);
