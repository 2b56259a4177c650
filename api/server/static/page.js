// Each view has an address of its own: ?q=6205, ?type=spline, ?runs, ?run=ID.
import { guarded } from "./dom.js";
import { form } from "./form.js";
import { acceptDrops, home } from "./home.js";
import { lookUp } from "./look-up.js";
import { runs, showRun } from "./runs.js";

const query = new URLSearchParams(location.search);
const view = document.querySelector("#view");
document.querySelector("[name=q]").value = query.get("q") ?? "";
acceptDrops();

guarded(async () => {
  if (query.get("q")) view.append(await lookUp(query.get("q")));
  else if (query.has("type")) view.append(await form(query));
  else if (query.has("run")) await showRun(query.get("run"));
  else if (query.has("runs")) view.append(await runs(query));
  else view.append(await home());
})();
