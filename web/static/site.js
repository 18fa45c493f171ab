// Conveniences on top of pages that work without them.
import "./upload.js";

const root = document.documentElement;

document.querySelector("[data-theme-toggle]").addEventListener("click", () => {
  const dark = getComputedStyle(root).colorScheme === "dark";
  root.dataset.theme = dark ? "light" : "dark";
  try {
    localStorage.setItem("theme", root.dataset.theme);
  } catch {
    // Storage is blocked: the choice lasts for this page.
  }
});

for (const button of document.querySelectorAll("[data-copy]")) {
  button.addEventListener("click", async () => {
    const source = button.parentElement.querySelector("pre");
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = "Copied";
    } catch {
      // Browsers offer no clipboard over plain HTTP.
      getSelection().selectAllChildren(source);
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
}

for (const form of document.querySelectorAll("form[data-busy]")) {
  form.addEventListener("submit", ({ submitter }) => {
    const label = submitter.textContent;
    submitter.textContent = form.dataset.busy;
    addEventListener("pageshow", () => (submitter.textContent = label), { once: true });
  });
}

for (const zone of document.querySelectorAll(".drop")) {
  zone.addEventListener("dragover", (event) => {
    event.preventDefault();
    zone.classList.add("over");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("over"));
  zone.addEventListener("drop", (event) => {
    event.preventDefault();
    zone.classList.remove("over");
    zone.querySelector("input").files = event.dataTransfer.files;
  });
}

// Passes this page's newest version to update, again and again, for as long as that returns true.
async function follow(update, delay = 150) {
  await new Promise((resume) => setTimeout(resume, delay));
  const asked = performance.now();
  try {
    const response = await fetch(location.href, { cache: "no-store" });
    if (response.status < 500 && !update(new DOMParser().parseFromString(await response.text(), "text/html"))) return;
  } catch {
    // The server is restarting, and its runs will go on.
  }
  // A page that is costly to make, such as a large set's, takes at most a tenth of a core.
  follow(update, Math.max(Math.min(1000, delay * 1.3), Math.min(10_000, 9 * (performance.now() - asked))));
}

// The [data-live] part stays current, and the page reloads once the server stops sending one.
const live = document.querySelector("[data-live]");
if (live) {
  follow((page) => {
    const fresh = page.querySelector("[data-live]");
    if (!fresh) location.reload();
    else if (!live.contains(document.activeElement)) live.replaceChildren(...fresh.childNodes);
    return fresh;
  });
}

// The [data-pending] parts are swapped for their finished selves, which spares what is being typed.
const pending = document.querySelectorAll("[data-pending]");
if (pending.length > 0) {
  follow((page) => {
    if (page.querySelector("[data-pending]")) return true;
    pending.forEach((part) => part.replaceWith(page.getElementById(part.id) ?? part));
    return false;
  });
}
