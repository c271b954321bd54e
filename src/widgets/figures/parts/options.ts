/** Something to pick: a value that is its own label, or a value with a label. */
export type Option<Value> = (Value & (string | number)) | { readonly label: string; readonly value: Value };

export function labelled<Value>(option: Option<Value>): { readonly label: string; readonly value: Value } {
  return typeof option === "object" ? option : { label: String(option), value: option };
}
