import type { Integer } from "../../number/integer.ts";
import { numberTypeOf } from "../../run/trace/data.ts";
import type { Account, Given, Narrator } from "../../run/trace/narrator.ts";
import type { Value } from "../../run/values.ts";
import { type FloatPointer, floatValue } from "../../stdlib/big/float-storage.ts";
import { type IntPointer, intValue } from "../../stdlib/big/int-storage.ts";
import { denominatorOf, numeratorOf, type RatPointer } from "../../stdlib/big/rat-storage.ts";
import { type Target, wordBits } from "../../target.ts";
import type { BigCall, Snapshot } from "./big-call.ts";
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

function snapshotAs(typeName: string, raw: Value): Snapshot {
  if (!Array.isArray(raw)) return { raw };
  if (typeName === "Int") return { raw, integer: intValue(raw as IntPointer) };
  if (typeName === "Float") return { raw, float: floatValue(raw as FloatPointer) };
  if (typeName !== "Rat") return { raw };
  return { raw, ratio: { numerator: numeratorOf(raw as RatPointer), denominator: denominatorOf(raw as RatPointer) } };
}

function snapshotOf({ value, type }: Given, target: Target): Snapshot {
  if (numberTypeOf(type, target)?.kind === "integer") return { raw: value, integer: BigInt(value as Integer) };
  const named = type.kind === "pointer" ? type.element : type;
  return snapshotAs(named.kind === "named" && named.packagePath === "math/big" ? named.name : "", value);
}
