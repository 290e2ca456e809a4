// Opens the menu at this page, colours the code, and searches.
(() => {
  const root = document.documentElement.dataset.root;
  const query = document.getElementById("query");
  const found = document.getElementById("found");
  const mostHits = 40;
  const titleWeight = 20;
  const excerptLength = 220;

  const here = [...document.querySelectorAll("nav a")].find((link) => link.pathname === location.pathname);
  here?.setAttribute("aria-current", "page");
  document.querySelectorAll("nav > ul > li > details, nav details:has([aria-current])").forEach((part) => (part.open = true));
  const menu = document.getElementById("menu");
  if (here) menu.scrollTop = here.offsetTop - menu.clientHeight / 2;
  hljs.configure({ cssSelector: "pre code:is(.lang-csharp, .lang-json)" });
  hljs.highlightAll();

  const element = (name, properties) => Object.assign(document.createElement(name), properties);

  // The index is a script, since that is all that a page in a folder may load. It is loaded when first needed.
  let index;
  const pages = () =>
    (index ??= new Promise((resolve) => {
      const script = element("script", { src: `${root}search-index.js` });
      script.onload = () => resolve(Object.values(window.searchIndex));
      document.head.append(script);
    }));

  // A page must hold every word. More mentions count ever less, and one in the title counts most.
  const scoreOf = (page, words) => {
    const [title, text] = [page.title.toLowerCase(), page.summary.toLowerCase()];
    const scores = words.map((word) => Math.sqrt(text.split(word).length - 1) + (title.includes(word) ? titleWeight : 0));
    const sum = scores.reduce((total, score) => total + score);
    return scores.includes(0) ? 0 : sum + (title.split(" ").at(-1) === words.join(" ") ? titleWeight : 0);
  };

  const entryOf = (page, word) => {
    const start = Math.max(0, page.summary.toLowerCase().indexOf(word) - excerptLength / 3);
    const excerpt = `${start > 0 ? "…" : ""}${page.summary.slice(start, start + excerptLength)}…`;
    return [element("a", { href: root + page.href, textContent: page.title }), element("p", { textContent: excerpt })];
  };

  query.addEventListener("input", async () => {
    const all = await pages();
    const words = query.value.toLowerCase().split(/[\s.]+/).filter(Boolean);
    found.hidden = words.length === 0;
    if (found.hidden) return;

    const hits = all.map((page) => ({ page, score: scoreOf(page, words) })).filter((hit) => hit.score > 0);
    hits.sort((first, second) => second.score - first.score);
    const heading = element("h1", { textContent: `${hits.length} ${hits.length === 1 ? "page" : "pages"} found` });
    found.replaceChildren(heading, ...hits.slice(0, mostHits).flatMap((hit) => entryOf(hit.page, words[0])));
  });
})();
