// Shows how far a form's files have come. The browser submits the form as ever, and until the
// answer replaces this page, the page asks the server.

const POLL_MILLIS = 400;

const megabytes = (bytes) => (bytes / 1e6).toLocaleString("en", { minimumFractionDigits: 1, maximumFractionDigits: 1 });

function wording({ stage, done, total }) {
  if (stage === "receiving" && total > 0) return { text: `Uploading: ${megabytes(done)} of ${megabytes(total)} MB`, share: done / total };
  if (stage !== "reading" || done === 0) return { text: "Working…" };
  return done < total ? { text: `Reading: ${Math.floor((100 * done) / total)}%`, share: done / total } : { text: "Read. Building and storing the graph…" };
}

for (const form of document.querySelectorAll("form[enctype='multipart/form-data']")) {
  const label = Object.assign(document.createElement("label"), { hidden: true });
  const text = document.createElement("span");
  const bar = document.createElement("progress");
  label.append(text, bar);
  form.append(label);
  let current = null;
  const show = (progress) => {
    const { text: words, share } = wording(progress);
    text.textContent = words;
    if (share === undefined) bar.removeAttribute("value");
    else bar.value = share;
    label.hidden = false;
  };
  form.addEventListener("submit", async () => {
    const key = (current = crypto.getRandomValues(new Uint32Array(3)).join(""));
    const action = new URL(form.getAttribute("action"), location.href);
    action.searchParams.set("upload", key);
    form.setAttribute("action", action.pathname + action.search);
    for (;;) {
      await new Promise((resume) => setTimeout(resume, POLL_MILLIS));
      if (current !== key) return;
      // Some browsers send nothing while a page is being left. They get a bar without a value.
      if (label.hidden) show({});
      await fetch(`/uploads/${key}`).then((response) => response.json()).then(show, () => {});
    }
  });
  addEventListener("pageshow", () => {
    current = null;
    label.hidden = true;
  });
}
