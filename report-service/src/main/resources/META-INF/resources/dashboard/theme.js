/** The colours of plots. Exports are always light. */
export const LIGHT = {
  paper: "#ffffff",
  ink: "#17212b",
  soft: "#55616e",
  grid: "#e6eaef",
  shade: "#eceff3",
  median: "#1d5fa8",
  design: "#b3261e",
  green: "#0b7a5b",
  orange: "#a85a00",
  violet: "#7c3aed",
  pink: "#b0307f",
  olive: "#4d6a00",
  teal: "#00758f",
};

const DARK = {
  paper: "#171e26",
  ink: "#e8edf2",
  soft: "#a0acb9",
  grid: "#28323d",
  shade: "#0e1319",
  median: "#74b3f7",
  design: "#ff8a7a",
  green: "#5ed6b0",
  orange: "#ffc06b",
  violet: "#b79bff",
  pink: "#f592cf",
  olive: "#bcd95f",
  teal: "#66d3ee",
};

export function colours() {
  return document.documentElement.dataset.theme === "dark" ? DARK : LIGHT;
}

/** Follows the system until the reader chooses. */
export function startTheme() {
  const system = matchMedia("(prefers-color-scheme: dark)");
  const apply = () => {
    document.documentElement.dataset.theme = localStorage.getItem("theme") ?? (system.matches ? "dark" : "light");
    document.dispatchEvent(new Event("theme"));
  };
  system.addEventListener("change", apply);
  document.getElementById("theme")?.addEventListener("click", () => {
    localStorage.setItem("theme", colours() === DARK ? "light" : "dark");
    apply();
  });
  apply();
}
