// @ts-check
import { byId, fill, html } from "../../../CrashCurve.Reports/page/dom.js";
import { showProblems } from "../parts/problems.js";

/**
 * What one more unit of each limited resource would gain for the selected plan. That takes a search, so it waits to be
 * asked. Returns a function that takes the selected plan's duration, or nothing while there is no plan under limits.
 * @param {import("../app.js").App} app
 */
export function gainsOnRequest(app) {
  const place = byId("gains");

  /** @type {{ duration: string, stop?: AbortController } | undefined} */
  let selected;

  byId("ask-gains").addEventListener("click", async () => {
    const asked = selected;
    if (!asked || asked.stop) {
      return;
    }

    asked.stop = new AbortController();
    fill(place, html("p.aside", "Searching…"));
    const answer = await app.runner.engine.ask("gains", [asked.duration], { stop: asked.stop.signal });
    if (asked !== selected) {
      return;
    }

    asked.stop = undefined;
    if (answer.problems) {
      showProblems(place, "error", "That could not be worked out", answer.problems);
    } else {
      const items = answer.gains.map(({ name, gain }) => html("p", "One more ", html("bdi", name), `: ${gain}.`));
      fill(place, html("p", answer.summary), ...items, html("p.aside", answer.caveat));
    }
  });

  return (/** @type {string | undefined} */ duration) => {
    selected?.stop?.abort();
    selected = duration === undefined ? undefined : { duration };
    byId("more-units").hidden = !selected;
    fill(place);
  };
}
