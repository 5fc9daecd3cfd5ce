// Keeps the page as `calcdoc watch` last made it. The book is replaced in place, so the scroll position stays.
const panel = document.getElementById("preview-panel");
let bookNumber = Number(panel.dataset.book);

async function replaceBook() {
  const fresh = new DOMParser().parseFromString(await (await fetch("/")).text(), "text/html");
  const chosen = document.querySelector(".filter :checked")?.id;
  const [left, top] = [scrollX, scrollY];
  const ownStyles = (page) => page.querySelectorAll("head style:not([id])");
  const freshPanel = fresh.getElementById("preview-panel");
  bookNumber = Number(freshPanel.dataset.book);
  freshPanel.remove();
  ownStyles(document).forEach((style) => style.remove());
  document.head.append(...ownStyles(fresh));
  document.title = fresh.title;
  document.documentElement.lang = fresh.documentElement.lang;
  document.body.replaceChildren(...fresh.body.childNodes, panel);
  document.getElementById(chosen)?.click();
  scrollTo(left, top);
}

function show(kind, lines) {
  panel.className = kind;
  panel.textContent = lines.join("\n");
  document.documentElement.classList.toggle("outdated", kind === "error");
}

async function follow() {
  for (let seen = ""; ; ) {
    try {
      const state = await (await fetch(`/state?seen=${seen}`)).json();
      if (state.book !== bookNumber) await replaceBook();
      if (state.id !== seen) show(state.kind, state.lines);
      seen = state.id;
    } catch {
      show("error", ["calcdoc watch is not running, so this page may be out of date."]);
      [seen, bookNumber] = ["", -1];
      await new Promise((resume) => setTimeout(resume, 1000));
    }
  }
}

follow();
