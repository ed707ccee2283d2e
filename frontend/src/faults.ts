/** Shows a failure that the server could not put in its place on the page. It goes at the next click or key. */
export function showFaults(): void {
  const banner = document.createElement("p");
  banner.className = "notice wrong fault-banner";
  banner.role = "alert";
  addEventListener("carryover-fault", (event) => {
    banner.textContent = (event as CustomEvent<string>).detail;
    document.body.append(banner);
  });
  // A live region, so that a screen reader tells of a lost connection too.
  void customElements
    .whenDefined("vaadin-connection-indicator")
    .then(() =>
      requestAnimationFrame(() =>
        document.querySelector("vaadin-connection-indicator")?.setAttribute("role", "status"),
      ),
    );
  for (const type of ["pointerdown", "keydown"]) {
    addEventListener(type, () => banner.remove());
  }
}
