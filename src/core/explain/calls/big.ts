import type { Integer } from "../../number/integer.ts";
import { numberTypeOf } from "../../run/trace/data.ts";
import type { Account, Given, Narrator } from "../../run/trace/narrator.ts";
import { type Target, wordBits } from "../../target.ts";
import { type BigCall, type Snapshot, snapshotAs } from "./big-call.ts";
import { leavingAccount } from "./big-conversions.ts";
import { floatAccount } from "./big-float.ts";
import { intAccount } from "./big-int.ts";
import { ratAccount } from "./big-rat.ts";

const ACCOUNTS: Readonly<Record<string, (call: BigCall) => Account | undefined>> = {
  Int: intAccount,
  Float: floatAccount,
  Rat: ratAccount,
};

export const narrator: Narrator = {
  calls: /^big\.((Int|Float|Rat)\.|New)/,
  begin(name, given, { target }) {
    const [, owner, method = owner] = name.split(".");
    const isMethod = !owner.startsWith("New");
    const typeName = owner.replace("New", "");
    const receiver = isMethod ? snapshotAs(typeName, given[0].value) : undefined;
    const operands = given.slice(Number(isMethod)).map((each) => snapshotOf(each, target));
    return (values) => {
      const overwrites = isMethod && values[0] === given[0].value;
      const resultType = overwrites || !isMethod ? typeName : method;
      const results = values.map((value, at) => snapshotAs(at === 0 ? resultType : "", value));
      const call: BigCall = { method, receiver, operands, results, overwrites, wordBits: wordBits(target) };
      return (overwrites ? undefined : leavingAccount(call)) ?? ACCOUNTS[typeName](call);
    };
  },
};

function snapshotOf({ value, type }: Given, target: Target): Snapshot {
  if (numberTypeOf(type, target)?.kind === "integer") return { raw: value, integer: BigInt(value as Integer) };
  const named = type.kind === "pointer" ? type.element : type;
  return snapshotAs(named.kind === "named" && named.packagePath === "math/big" ? named.name : "", value);
}
