import type { FunctionEntity } from "../../check/entities.ts";
import type { FieldNode } from "../../syntax/tree.ts";
import { variableOf } from "../tree-queries.ts";
import { Untranslatable } from "./scalars.ts";
import { translateOrTrap } from "./statements.ts";
import { get, newLocal, scalarAt, tick, type Translation } from "./translation.ts";
import { I64, op, TRAP_IF } from "./wasm.ts";

/** Translates one of the program's functions on first use. */
export function functionIndex({ program, module }: Translation, entity: FunctionEntity): number {
  const known = module.indexes.get(entity);
  if (known !== undefined) return known;
  const { declaration } = entity;
  const { body, type, typeParameters } = declaration;
  if (!body || typeParameters.length > 0 || type.results.length === 0) throw new Untranslatable();

  const results: number[] = [];
  const locals = [I64];
  const basis = { program, module, typeArguments: new Map(), variables: new Map(), blocks: [] };
  const translation: Translation = { ...basis, locals, own: declaration, results };
  function declare(field: FieldNode): number {
    if (field.dotsAt !== undefined) throw new Untranslatable();
    const [local, variable] = [
      newLocal(translation, scalarAt(translation, field.type).wasm),
      variableOf(program, field),
    ];
    if (variable) translation.variables.set(variable, local);
    return local;
  }
  type.parameters.forEach(declare);
  const parameters = [...locals];
  results.push(...type.results.map(declare));
  const signature = { parameters, results: results.map((local) => locals[local]) };

  // It takes its place before its body is translated, since that may call it.
  const count = module.functions.push({ ...signature, locals: [], body: op.trap });
  module.indexes.set(entity, count);
  const code = [get(0), op.isZero, TRAP_IF, tick(), translateOrTrap(translation, body.statements), op.trap];
  module.functions[count - 1] = { ...signature, locals: locals.slice(parameters.length), body: code };
  return count;
}
