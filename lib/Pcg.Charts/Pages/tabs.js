for (const tabs of document.querySelectorAll(".tabs")) {
  const buttons = [...tabs.firstElementChild.children];
  const panels = [...tabs.children].slice(1);
  const show = (chosen) => buttons.forEach((button, i) => {
    button.setAttribute("aria-selected", i === chosen);
    panels[i].classList.toggle("behind", i !== chosen);
    panels[i].inert = i !== chosen;
  });
  buttons.forEach((button, i) => button.addEventListener("click", () => show(i)));
  show(0);
}
