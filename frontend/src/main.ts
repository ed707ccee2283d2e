import "@fontsource/source-serif-4/400.css";
import "@fontsource/source-serif-4/400-italic.css";
import "@fontsource/source-serif-4/600.css";
import "katex/dist/katex.css";
import "./styles/page.css";
import "./styles/home.css";
import "./styles/prose.css";
import "./styles/sheet.css";
import "./styles/table.css";
import "./styles/figure.css";
import "./styles/print.css";
import { OpenElement } from "./open";
import { ProseElement } from "./prose";
import { SheetElement } from "./sheet";

customElements.define("carryover-sheet", SheetElement);
customElements.define("carryover-open", OpenElement);
customElements.define("carryover-prose", ProseElement);
