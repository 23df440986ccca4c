// Keeps the solution, the fixes and the output in step with the draft.
import { post } from "./api.js";
import { state, update } from "./store.js";

/** Fixes and exports wait until editing pauses this many milliseconds, so they never slow a drag. */
const PAUSE = 120;

let solving = false;
let wanted = {};
let timer;
let listed;
let slowWork = Promise.resolve();

export function follow() {
  if (state.draft && state.draft !== state.solved && !solving) solve();
  const { solved, stageTab, format } = state;
  if (solved !== wanted.solved || stageTab !== wanted.stageTab || format !== wanted.format) {
    const request = (wanted = { solved, stageTab, format });
    clearTimeout(timer);
    timer = setTimeout(() => {
      if (!solved || solved !== state.draft) return;
      loadOutput(request);
      loadFixes(request);
    }, PAUSE);
  }
}

/** One request at a time, always for the newest draft, so a slow theme skips frames and never lags. */
async function solve() {
  const { draft } = state;
  solving = true;
  const result = await post("solve", draft).then(
    (view) => ({ view, error: "" }),
    ({ message }) => ({ error: message }),
  );
  solving = false;
  update({ ...result, solved: draft });
}

const isCurrent = (request) => request === wanted && request.solved === state.draft;

/** Sends slow requests one at a time, and drops those that go out of date while they wait. */
function inTurn(request, route, argument) {
  const result = slowWork.then(() => isCurrent(request) && post(route, request.solved, argument));
  slowWork = result.catch(() => {});
  return result;
}

async function loadFixes(request) {
  for (const { id } of state.error ? [] : state.view.failures) {
    if (state.fixes.has(id)) continue;
    const found = await inTurn(request, "fix", id).catch(() => []);
    if (!isCurrent(request)) return;
    update({ fixes: new Map(state.fixes).set(id, found[0] ?? null) });
  }
}

/** The list depends on the draft alone. A draft with problems has none, and the last list stays. */
async function loadFormats(request) {
  if (listed === request.solved) return;
  const formats = await inTurn(request, "formats").catch(() => false);
  if (!formats || request.solved !== state.draft) return;
  listed = request.solved;
  update({ formats });
}

async function loadOutput(request) {
  const { solved: draft, stageTab, format } = request;
  const show = (output) => isCurrent(request) && update({ output: { draft, stageTab, format, ...output } });
  try {
    if (stageTab === "Export") await Promise.all([post("export", draft, format).then((files) => show({ files })), loadFormats(request)]);
    if (stageTab !== "Java") return;
    const java = await post("java", draft);
    show({ java });
    if (!state.view?.failures.length) show({ java, errors: await inTurn(request, "compile") });
  } catch ({ message }) {
    show({ refusal: message });
  }
}
