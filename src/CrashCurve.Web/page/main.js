// @ts-check
import { byId } from "../../CrashCurve.Reports/page/dom.js";
import { App } from "./app.js";
import { fieldsPart } from "./parts/fields.js";
import { navigationPart } from "./parts/navigation.js";
import { statusPart } from "./parts/status.js";
import { checkPart } from "./steps/check.js";
import { columnsPart } from "./steps/columns.js";
import { curvePart } from "./steps/curve.js";
import { limitsPart } from "./steps/limits.js";
import { milestonesPart } from "./steps/milestones.js";
import { openPart } from "./steps/open.js";
import { pricesPart } from "./steps/prices.js";
import { rulesPart } from "./steps/rules.js";
import { speedPart } from "./steps/speed.js";

const app = new App();

// Navigation comes first, so that a step is visible by the time that it measures itself.
const parts = [navigationPart, statusPart, fieldsPart, openPart, checkPart, columnsPart];
app.parts = [...parts, speedPart, rulesPart, pricesPart, milestonesPart, limitsPart, curvePart].map((part) =>
  part(app),
);
app.show();
byId("needs-script").hidden = true;
