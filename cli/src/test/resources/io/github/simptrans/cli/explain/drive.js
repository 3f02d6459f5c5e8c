// Uses the page as a reader would, through events alone, and leaves what it saw in <pre id="seen">.
(() => {
  const seen = {};
  const visible = () => [...document.querySelectorAll(".step")].filter((step) => step.offsetHeight);
  const shown = () => visible().map((step) => step.id.replace("step-", "")).join("+");
  const one = (selector) => visible()[0].querySelector(selector);
  const all = (selector) => [...visible()[0].querySelectorAll(selector)];
  const click = (id) => (document.getElementById(id).click(), shown());
  const press = (key) => (document.body.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true })), shown());
  const hover = (element) => element.dispatchEvent(new MouseEvent("mouseover", { bubbles: true }));
  const path = () => all("line[data-arc][data-way]").map((line) => `${line.dataset.arc} ${line.dataset.way}`);
  const lit = () =>
    `cycle ${one("polygon").getAttribute("points").trim()}; tree ${path().join(" ")}; column ${one("th.lit").dataset.column}`;

  seen.byButtons = [shown(), ...["previous", "next", "next", "previous"].map(click)].join(" ");
  seen.byKeys = ["ArrowRight", "ArrowRight", "ArrowLeft", "End", "ArrowRight", "Home"].map(press).join(" ");
  seen.name = one("[scope=row] .name").textContent;
  document.querySelectorAll("nav a")[2].click();
  seen.byTab = `${shown()} ${location.hash}`;

  seen.atRest = lit();
  seen.dashes = ["forward", "backward"]
    .map((way) => getComputedStyle(one(`line[data-way=${way}]`)).strokeDasharray)
    .join(" / ");
  const cell = one('.cell[data-arc="2,1"]');
  hover(cell.firstElementChild);
  seen.pointing = lit();
  seen.sum = one("output").textContent;
  hover(one("h2"));
  seen.afterwards = lit();
  hover(one('[data-column="2,1"]'));
  seen.byColumn = lit();
  hover(one("h2"));
  cell.dispatchEvent(new FocusEvent("focusin", { bubbles: true }));
  seen.byFocus = lit();

  Object.assign(seen, { freeCells: 0, columnsThatArePaths: 0, overflow: 0 });
  const ways = { 1: "forward", "−1": "backward" };
  press("Home");
  for (const _ of document.querySelectorAll(".step")) {
    for (const free of all("[data-path]")) {
      hover(free);
      const column = all("tr[data-arc] .lit b").map((b) => `${b.closest("tr").dataset.arc} ${ways[b.textContent]}`);
      seen.freeCells++;
      seen.columnsThatArePaths += column.length > 0 && column.sort().join() === path().sort().join();
    }
    seen.overflow += document.documentElement.scrollWidth - document.documentElement.clientWidth;
    press("ArrowRight");
  }

  const notes = Object.assign(document.createElement("pre"), { id: "seen" });
  document.body.appendChild(notes).textContent = encodeURIComponent(JSON.stringify(seen));
})();
