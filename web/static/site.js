// Conveniences on top of pages that work without them.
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

// Keeps the [data-live] part of a page current, and reloads once the server stops sending one.
async function follow(region, delay) {
  try {
    const response = await fetch(location.href, { cache: "no-store" });
    if (response.status < 500) {
      const page = new DOMParser().parseFromString(await response.text(), "text/html");
      const fresh = page.querySelector("[data-live]");
      if (!fresh) return location.reload();
      if (!region.contains(document.activeElement)) region.replaceChildren(...fresh.childNodes);
    }
  } catch {
    // The server is restarting, and its runs will go on.
  }
  setTimeout(follow, delay, region, Math.min(1000, delay * 1.3));
}

const live = document.querySelector("[data-live]");
if (live) setTimeout(follow, 100, live, 150);
