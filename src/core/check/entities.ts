import type { FunctionDeclaration, Identifier } from "../syntax/tree.ts";
import type { Constant } from "./constant.ts";
import type { Signature, Type, TypeParameter } from "./types.ts";

/** What a name can stand for. Entities are compared with `===`. */
export type Entity = ConstantEntity | Variable | FunctionEntity | TypeName | Builtin | PackageName | Nil;

interface Declared {
  readonly name: string;
  /** "main" for the reader's code, and "" for what is predeclared. */
  readonly packagePath: string;
  readonly declaredAt: Identifier | undefined;
}

export interface ConstantEntity extends Declared {
  readonly kind: "constant";
  type: Type;
  value: Constant | undefined;
}

export interface Variable extends Declared {
  readonly kind: "variable";
  type: Type;
  readonly isGlobal: boolean;
  /** A function literal other than the declaring function uses it. */
  isCaptured: boolean;
  /** `&` is applied to it or to a part of it: in writing, by a method call, or by slicing an array. */
  isAddressed: boolean;
}

export interface Receiver {
  readonly typeName: string;
  readonly isPointer: boolean;
  /** The method's own names for a generic receiver's type parameters, in order. */
  readonly typeParameters: readonly TypeParameter[];
}

export interface FunctionEntity extends Declared {
  readonly kind: "function";
  type: Signature;
  readonly declaration: FunctionDeclaration;
  receiver: Receiver | undefined;
}

export interface TypeName extends Declared {
  readonly kind: "type";
  type: Type;
}

export type BuiltinName =
  | "append"
  | "cap"
  | "clear"
  | "close"
  | "complex"
  | "copy"
  | "delete"
  | "imag"
  | "len"
  | "make"
  | "max"
  | "min"
  | "new"
  | "panic"
  | "print"
  | "println"
  | "real"
  | "recover"
  | "Sizeof"
  | "Alignof"
  | "Offsetof";

export interface Builtin extends Declared {
  readonly kind: "builtin";
  readonly name: BuiltinName;
}

export interface CheckedPackage {
  readonly path: string;
  readonly name: string;
  /** Unexported ones too. */
  readonly members: ReadonlyMap<string, Entity>;
}

export interface PackageName extends Declared {
  readonly kind: "package";
  readonly package: CheckedPackage;
}

export interface Nil extends Declared {
  readonly kind: "nil";
}
