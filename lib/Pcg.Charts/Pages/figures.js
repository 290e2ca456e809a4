// Draws each .pcg-figure from the JSON in its data-figure attribute, one per turn, so that a long page stays responsive.
window.pcgDraw = window.pcgDraw || (() => {
  let queue = Promise.resolve();
  const config = { responsive: true, displaylogo: false, modeBarButtonsToRemove: ["select2d", "lasso2d"] };
  return () => document.querySelectorAll(".pcg-figure[data-figure]").forEach((element) => {
    const { data, layout } = JSON.parse(element.dataset.figure);
    delete element.dataset.figure;
    queue = queue
      .then(() => new Promise((resolve) => setTimeout(resolve)))
      .then(() => { element.textContent = ""; return Plotly.newPlot(element, data, layout, config); })
      .then(() => { element.dataset.drawn = "true"; }, (error) => { element.textContent = `The figure failed: ${error}`; console.error(error); });
  });
})();
window.pcgDraw();
