/**
 * Whether the value is an object whose fields have these `typeof`s. Every lesson loads this, and a schema library would
 * take a sixth of what its exercises may weigh.
 */
export function hasShape(value: unknown, types: Readonly<Record<string, string>>): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  return Object.entries(types).every(([name, type]) => type.includes(typeof (value as Record<string, unknown>)[name]));
}
