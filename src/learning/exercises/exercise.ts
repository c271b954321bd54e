import type { FormatName, Target } from "../../core/index.ts";

// What an author writes. docs/writing-an-exercise.md says what each field means.

export const BIT_FORMATS = [
  "int8",
  "uint8",
  "int16",
  "uint16",
  "int32",
  "uint32",
  "int64",
  "uint64",
  "float8",
  "float16",
  "float32",
  "float64",
] as const satisfies readonly FormatName[];

export type BitFormat = (typeof BIT_FORMATS)[number];

export type Parameter =
  readonly string[] | { readonly from: string; readonly to: string; readonly step?: string } | { readonly go: string };

/** A wrong answer that the author expects, and the reply to it. */
export interface Slip {
  readonly answer: string;
  readonly say: string;
}

interface Common {
  /** Unique on the site, and never changed: saved progress and assignments refer to it. */
  readonly id: string;
  readonly prompt: string;
  readonly hints: readonly string[];
  readonly solution: string;
  readonly vary?: Readonly<Record<string, Parameter>>;
  readonly given?: string;
  readonly where?: string;
  readonly target?: Target;
}

interface Slips {
  readonly slips?: readonly Slip[];
}

export interface PredictExercise extends Common, Slips {
  readonly kind: "predict";
  readonly code: string;
  readonly exact?: boolean;
}

export interface CompilesExercise extends Common {
  readonly kind: "compiles";
  readonly code: string;
  readonly compiles: string;
  readonly reasons: readonly { readonly text: string; readonly error: string; readonly say: string }[];
}

export interface BitsExercise extends Common, Slips {
  readonly kind: "bits";
  readonly type: BitFormat;
  readonly value: string;
}

export interface NumberLineExercise extends Common, Slips {
  readonly kind: "number-line";
  readonly code: string;
  readonly marker?: string;
  readonly ticks: readonly string[];
}

export interface PickLineExercise extends Common, Slips {
  readonly kind: "pick-line";
  readonly code: string;
}

export interface CodeExercise extends Common {
  readonly kind: "code";
  readonly starter: string;
  readonly reference: string;
  readonly support?: string;
  readonly visible: readonly string[];
  readonly hidden: readonly string[];
  readonly tolerance?: number;
  readonly targets?: readonly Target[];
  readonly wrong?: readonly { readonly code: string; readonly say: string }[];
}

export interface ChoiceExercise extends Common {
  readonly kind: "choice";
  readonly code?: string;
  readonly options: readonly {
    readonly text: string;
    readonly say: string;
    readonly holds?: string;
    readonly right?: boolean;
  }[];
}

export type Exercise =
  | PredictExercise
  | CompilesExercise
  | BitsExercise
  | NumberLineExercise
  | PickLineExercise
  | CodeExercise
  | ChoiceExercise;

export type Kind = Exercise["kind"];
