// Talks to the studio's server. A failure is an Error whose message is for the user.

const KEY = "hueproof-key";

/** A browser lets requests outlive their tab only if together they are under 64 kB. */
const MOST_LASTING_BYTES = 30_000;

const keyInAddress = () => new URLSearchParams(location.hash.slice(1)).get("key");

/** Takes the key out of the address bar, so that it does not end up in a screenshot or a bookmark. */
function takeKey() {
  const given = keyInAddress();
  try {
    if (!given) return sessionStorage.getItem(KEY);
    sessionStorage.setItem(KEY, given);
    history.replaceState(null, "", location.pathname);
  } catch {
    // Storage is off, so the key stays in the address for the next reload.
  }
  return given;
}

let key = takeKey();
addEventListener("hashchange", () => keyInAddress() && (key = takeKey()));

export const hasKey = () => /^\w+$/.test(key ?? "");

async function call(route, { headers, ...options } = {}) {
  const proof = route.startsWith("owner/") && hasKey() && { "Hueproof-Key": key };
  const response = await fetch(`/api/${route}`, { ...options, headers: { ...headers, ...proof } }).catch(() => {
    throw new Error("The studio is not running. Start it again, and open the address that it prints.");
  });
  if (!response.ok) throw Object.assign(new Error(await response.text()), { status: response.status });
  return response.headers.get("Content-Type") === "application/json" ? response.json() : response.blob();
}

const posting = (value) => ({ method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(value) });

export const get = (route) => call(route);

export const post = (route, draft, argument = "") => call(`${route}/${encodeURIComponent(argument)}`, posting(draft));

/** Whether `postLasting` would deliver the value even if the tab closed at once. */
export const canLast = (value) => new Blob([JSON.stringify(value)]).size <= MOST_LASTING_BYTES;

export const postLasting = (route, value) => call(route, { ...posting(value), keepalive: canLast(value) });
