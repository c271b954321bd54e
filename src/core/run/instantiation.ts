import type { CheckedProgram } from "../check/program.ts";
import { substitute } from "../check/substitute.ts";
import { basic, type Type, type TypeParameter } from "../check/types.ts";
import type { Expression } from "../syntax/tree.ts";

/** One copy of a function, with its type arguments put in. */
export interface Instantiation {
  readonly program: CheckedProgram;
  readonly typeArguments: ReadonlyMap<TypeParameter, Type>;
}

export function concrete({ typeArguments }: Instantiation, type: Type): Type {
  return typeArguments.size === 0 ? type : substitute(type, typeArguments);
}

export function typeOf(instantiation: Instantiation, expression: Expression): Type {
  return concrete(instantiation, instantiation.program.facts.get(expression)?.type ?? basic("invalid"));
}
