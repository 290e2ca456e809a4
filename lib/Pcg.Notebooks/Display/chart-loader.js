// Follows each output that has charts. An editor runs an output's script only when it scrolls into view, so none may
// rely on another. The <source> element is there because JupyterLab rewrites its address to one that its server knows.
(async () => {
  const showHints = (isShown) => document.querySelectorAll(".pcg-loader").forEach((hint) => { hint.hidden = !isShown; });
  const pause = () => new Promise((resolve) => setTimeout(resolve, 50));
  const address = async () => {
    const isLab = document.getElementById("jupyter-config-data") !== null;
    const find = () => document.querySelector(`.pcg-loader source${isLab ? "[src*='/']" : ""}`);
    for (let tries = 0; tries < 100 && !find(); tries++) await pause();
    return find().src;
  };
  const load = (src) => new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });

  showHints(false);
  await pause();
  while (document.readyState === "loading") await pause();
  try {
    if (!window.pcgDraw) await (window.pcgLoading ??= address().then(load));
    showHints(false);
    window.pcgDraw();
  } catch {
    delete window.pcgLoading;
    showHints(true);
  }
})();
