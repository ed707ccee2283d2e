/** The script of an exported sheet. HtmlSheet.java puts it, and its styles, inside the file. */
import katex from "katex";
import "katex/dist/katex.css";
import "./styles/handout.css";

for (const formula of document.querySelectorAll<HTMLElement>(".tex")) {
  katex.render(formula.textContent ?? "", formula, { throwOnError: false, strict: "ignore" });
}

/** Shrinks what is wider than the page. The page is as wide on screen as on paper. */
void document.fonts.ready.then(() => {
  const room = document.querySelector("article")?.clientWidth ?? 0;
  for (const wide of document.querySelectorAll<HTMLElement>("table, .line")) {
    if (wide.scrollWidth > room) {
      wide.style.fontSize = `${(0.97 * room) / wide.scrollWidth}em`;
    }
  }
});

document.querySelector("button")?.addEventListener("click", () => window.print());
