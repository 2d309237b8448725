// A problem as it stands beside its field.

import { button, h } from "../dom.js";

/** What tells the faulty part of an editor that holds several values. */
function whereIn(problem, rest) {
  if (problem.file) return problem.line > 0 ? `Line ${problem.line} of the file: ` : "";
  return /^\d+$/.test(rest) ? `Value ${Number(rest) + 1}: ` : rest && `${rest}: `;
}

/** The element's adders, if it has any, bring in the keys that the problem asks for and that are not shown. */
export function problemMessage(problem, element) {
  const rest = problem.file || problem.swept ? "" : problem.key.slice(element.spot.path.length + 1);
  const where = whereIn(problem, rest);
  // The field's help is already on the page.
  const text = problem.message.replace(/^(?:this key (?:is missing|has no value)\. .*|"" is not [a-z ]+\.) (?=Allowed:)/, "a value is needed. ");
  const isAsked = (name) => (rest ? name === rest : new RegExp(`(\\b(with|of|[Gg]ive|or|and)|,) ${name}\\b`).test(text));
  const adders = [...(element.adders ?? [])].filter(([name]) => isAsked(name));
  return h("p.error", {},
    where ? where + text : text.replace(/^[a-z](?=[a-z]* )/, (first) => first.toUpperCase()),
    adders.map(([name, add]) => button(`Add ${name}`, add, { className: "link" })));
}
