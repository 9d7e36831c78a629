import { render } from "preact";
import { App } from "./app";
import { lanes } from "./work/lane";
import { messageOf } from "./work/protocol";
import "./styles/base.css";
import "./styles/shell.css";
import "./styles/form.css";
import "./styles/result.css";
import "./styles/tables.css";

const root = document.getElementById("app") as HTMLElement;

lanes.solve.run("start", null).then(
  (library) => {
    root.replaceChildren();
    render(<App library={library} />, root);
  },
  (error) => {
    (root.firstElementChild as HTMLElement).textContent = messageOf(error);
  },
);
