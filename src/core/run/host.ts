import type { Entity } from "../check/entities.ts";
import type { Run } from "./compile/context.ts";
import { methodFinder } from "./compile/methods.ts";
import { globalCell } from "./compile/variables.ts";
import type { Host } from "./library.ts";
import type { Machine } from "./machine.ts";
import { append } from "./slices.ts";

/** Runs are deterministic, so that a long one can be stepped by running it again. */
const SEED = 1;

/** The run comes as a function because it holds the libraries that hold this host. */
export function createHost(machine: Machine, run: () => Run): Host {
  const finders = new Map<string, ReturnType<typeof methodFinder>>();
  let input: string | undefined;

  function member(path: string, name: string): Entity | undefined {
    return run().program.packages.get(path)?.members.get(name);
  }

  return {
    target: machine.settings.target,
    seed: SEED,
    input: {
      get bytes() {
        return (input ??= machine.whileWaiting(machine.settings.readInput));
      },
      position: 0,
    },
    write: (stream, bytes) => machine.write(stream, bytes),
    type(path, name) {
      const entity = member(path, name);
      if (entity?.kind !== "type" || entity.type.kind !== "named") throw new Error(`${path} has no type ${name}`);
      return entity.type;
    },
    variable(path, name) {
      const entity = member(path, name);
      if (entity?.kind !== "variable") throw new Error(`${path} has no variable ${name}`);
      return globalCell(run(), entity)[0];
    },
    method({ type, value }, name) {
      const find = finders.get(name) ?? methodFinder(run(), name);
      finders.set(name, find);
      const method = type.kind === "basic" ? undefined : find(type);
      if (!method) return undefined;
      return {
        signature: method.signature,
        invoke(...values) {
          const { site, stack } = machine;
          const depth = stack.length;
          try {
            return method.invoke([method.receiverOf(value), ...values]);
          } finally {
            // The library may catch a panic, as fmt does, and go on.
            machine.site = site;
            stack.length = depth;
          }
        },
      };
    },
    append: (slice, values, element) => append(machine, slice, values, element),
    allocate: (bytes) => machine.allocate(bytes),
    spend: (units) => machine.spend(units),
    note: (text) => machine.note(machine.site, text),
  };
}
