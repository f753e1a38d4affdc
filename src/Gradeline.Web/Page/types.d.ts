// What the server sends, and what the page's modules hand each other.

type System = 'si' | 'us';

/** A case as it is written: keys in their plain form, and every value as text. */
type Content = string | null | Content[] | Keys;
interface Keys { [key: string]: Content | undefined }

/** Keys, and positions from 0. */
type Path = string[];

interface Edit { action: 'set' | 'remove' | 'insert' | 'swap' | 'rename' | 'wrap'; path: Path; value?: Content }

/** Where a field's value goes, and the edits that first spell out any shorthand above it, such as `fluid: water`. */
interface Place { path: Path; prelude: Edit[]; owner: string }

interface AnyInput { key: string; help: string; required: boolean }
interface NumberInput extends AnyInput {
  kind: 'number';
  measures: string[];
  example: Record<System, string>;
  default: Record<System, string> | null;
  words: string[];
  mayBeUnknown: boolean;
  mayBeAbsolute: boolean;
  isShared: boolean;
}
interface ChoiceInput extends AnyInput { kind: 'choice'; choices: string[]; default: string | null }
interface PlainInput extends AnyInput { kind: 'text' | 'flag' }
interface ListInput extends AnyInput { kind: 'list'; item: Input; takesFile: boolean }
interface RowInput extends AnyInput { kind: 'row'; columns: NumberInput[] }
interface PartInput extends AnyInput { kind: 'part'; types: number[]; hasId: boolean; shorthand: string | null }
type Input = NumberInput | ChoiceInput | PlainInput | ListInput | RowInput | PartInput;

interface PartType {
  name: string;
  help: string;
  isFitting: boolean;
  inputs: Input[];
  alternatives: { keys: string[]; isOptional: boolean }[];
}

interface Sample { file: string; text: string; isStarter: boolean; title: string; kind: string }

/** The first type is the top level of a case. */
interface Forms {
  types: PartType[];
  kinds: string[];
  samples: Sample[];
  units: Record<string, { symbol: string; typed: string; system: System | null }[]>;
}

interface Fault { message: string; line: number; column: number; path: Path | null }
interface Warning { where: string | null; message: string }
interface Figure { name: string; value: string; remark: string | null }
interface Table { title: string; columns: { name: string; unit: string | null }[]; rows: string[][]; moreRows: number }
interface Solution {
  system: System;
  answers: Figure[];
  figures: Figure[];
  found: { path: Path | null; shown: string; typed: string }[];
  ids: { path: Path | null; id: string }[];
  results: string[];
  notes: string[];
  warnings: Warning[];
  drawings: { title: string; svg: string; note: string | null }[];
  tables: Table[];
}
interface Answer { solution?: Solution; faults?: Fault[]; noSolution?: string }

type Group = 'nodes' | 'links';
interface Picked { group: Group; index: number }
interface Measure { name: string; unit: string }
interface Elements { ids: string[]; kinds: string[]; facts: string[]; measures: Measure[] }

/** Places are in the file's own coordinates, with y upward. */
interface NetworkModel {
  title: string;
  notes: string[];
  duration: number;
  nodes: Elements & { x: number[]; y: number[] };
  links: Elements & { from: number[]; to: number[]; bends: Record<number, number[]> };
}

/** Each measure of every node, then each of every link, then the links' statuses. */
interface Frame { time: number; values: Float32Array }
interface RunEnding { failure: string | null; warnings: Warning[]; tables: Table[] }
