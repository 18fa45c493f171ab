// Keeps the new experiment's count of runs and its list of graphs current. The server works out both.
const form = document.querySelector("form.designer");
let latest;
let timer;
let searched = form.elements.q.value;

const boxes = () => [...form.querySelectorAll("[name=graph]")];

async function refresh() {
  const request = (latest = Symbol());
  const query = form.elements.q.value;
  try {
    const body = new URLSearchParams(new FormData(form));
    const response = await fetch("/experiments/count", { method: "POST", body });
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (request !== latest) return;
    show(page, "plan");
    if (query !== searched) show(page, "graphs");
    searched = query;
  } catch {
    document.getElementById("plan").textContent = "The runs could not be counted just now.";
  }
}

function show(page, id) {
  document.getElementById(id).replaceChildren(...page.getElementById(id).childNodes);
}

function refreshSoon() {
  latest = undefined;
  clearTimeout(timer);
  timer = setTimeout(refresh, 120);
}

form.addEventListener("input", refreshSoon);
// Going back or reloading restores what was typed, but not the count that went with it.
if (performance.getEntriesByType("navigation")[0]?.type !== "navigate") refreshSoon();

function search(event) {
  event.preventDefault();
  refreshSoon();
}

document.getElementById("find").addEventListener("click", search);
form.elements.q.addEventListener("keydown", (event) => event.key === "Enter" && search(event));

document.getElementById("tick-all").addEventListener("click", () => {
  const tick = boxes().some((box) => !box.checked);
  for (const box of boxes()) box.checked = tick;
  refreshSoon();
});
