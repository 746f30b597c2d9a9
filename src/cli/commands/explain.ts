import { CARD_DEFINITIONS } from "../../../cards";
import { parameterNames, parametersNamed } from "../../../cards/parameters";
import { statementsByKeyword } from "../../../cards/statements";
import { RULES } from "../../../validators";
import { definitionsOf } from "../../deck/catalogue";
import { parameterEntry, statementEntry } from "../../output/reference/control-entries";
import { type Entry, cardEntry, messageEntries, ruleEntry } from "../../output/reference/entries";
import { terminalEntry } from "../../output/reference/render";
import { nearest } from "../../support/phrases";
import { knownCardNames } from "../../syntax/known-cards";
import { fullKeyword, keywordsSpeltBy, statementDefinition } from "../../syntax/control/keywords";
import { EXIT, type ExitStatus, emit } from "../output";

/** `9050`, or as a log has it: `UFM 9050`, `ERROR # 1000`. */
const messageNumberIn = (topic: string): number =>
  Number(
    /^(?:(?:[US][FWI]M|(?:user |system )?(?:fatal|error|warning)(?: message)?)[ #]*)?(\d+)$/i.exec(topic)?.[1] ?? 0,
  );

/** `PARAM,POST` or `PARAM POST` asks for the parameter alone. */
const parameterIn = (topic: string): string | undefined => /^PARAM[\s,]+(\w+)/i.exec(topic)?.[1];

/** Cards, keywords and parameters share names, and all are printed. So `JOINTG` is the card, and `joint` the family. */
function entriesFor(topic: string): Entry[] {
  if (messageNumberIn(topic)) return messageEntries(messageNumberIn(topic), RULES);
  const parameter = parameterIn(topic);
  if (parameter) return parametersNamed(parameter).map(parameterEntry);
  const name = topic.toUpperCase().replace(/\*$/, "");
  const [cards, statement] = [definitionsOf(name).map(cardEntry), statementsByKeyword().get(name)];
  const wanted = topic.toLowerCase().replace(/\/$/, "");
  const rules = RULES.filter(({ id }) => id === wanted || id.split("/").includes(wanted)).map(ruleEntry);
  const entries = [
    ...cards,
    ...(statement ? [statementEntry(statement)] : []),
    ...parametersNamed(name).map(parameterEntry),
  ];
  // A rule's name is in lower case, so `subcase` gives the family too, and `SUBCASE` only the keyword.
  if (entries.length > 0) return cards.length === 0 && topic === wanted ? [...rules, ...entries] : entries;
  const shortened = rules.length === 0 && !knownCardNames().has(name) ? statementDefinition(name) : undefined;
  return shortened ? [statementEntry(shortened)] : rules;
}

function refusal(topic: string): string {
  if (messageNumberIn(topic)) return `no rule is known to stand behind message ${messageNumberIn(topic)}`;
  const name = (parameterIn(topic) ?? topic).toUpperCase();
  const parameters = [...parameterNames("nastran"), ...parameterNames("optistruct")];
  if (parameters.includes(name)) return `${name} is a parameter that bulkdeck knows by name, but has no definition for`;
  if (parameterIn(topic)) {
    const likely = nearest(name, parameters);
    return `no parameter is called ${name}${likely ? `; did you mean ${likely}?` : ""}`;
  }
  if (knownCardNames().has(name)) return `${name} is a card that bulkdeck keeps as written, but has no layout for`;
  if (keywordsSpeltBy(name).length > 0)
    return `${fullKeyword(name)} is a keyword that bulkdeck keeps as written, but has no definition for`;
  const ids = RULES.map(({ id }) => id);
  const names = [
    ...CARD_DEFINITIONS.map((definition) => definition.name),
    ...statementsByKeyword().keys(),
    ...parameters,
  ];
  const meant = topic.includes("/") ? nearest(topic.toLowerCase(), ids, 5) : nearest(name, names, 2);
  return `no rule or card is called ${topic}, nor any keyword or parameter; ${meant ? `did you mean ${meant}?` : "`bulkdeck rules` lists the rules"}`;
}

export async function run(topic: string, flags: { readonly output?: string }): Promise<ExitStatus> {
  const entries = entriesFor(topic);
  if (entries.length === 0) throw new Error(refusal(topic));
  await emit([entries.map(terminalEntry).join("\n\n")], flags.output);
  return EXIT.clean;
}
