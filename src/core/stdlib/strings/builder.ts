import type { Integer } from "../../number/integer.ts";
import type { Binding, Host } from "../../run/library.ts";
import { textPanic } from "../../run/panics.ts";
import { Slice, type Value } from "../../run/values.ts";
import { appendText } from "../streams.ts";
import { contentOf } from "../text/flavour.ts";
import { reallocate } from "../text/storage.ts";
import { writeMethods } from "../text/writing.ts";

/** `home` points to the builder that was first written to, which is how Go notices a copy. */
type Builder = [home: Value, bytes: Slice | null];

export function builder(host: Host): Record<string, Binding> {
  return {
    ...writeMethods(host, "Builder", (self: Builder, text) => {
      refuseCopy(self);
      self[1] = appendText(host, self[1], text);
      return [text.length, null];
    }),
    "Builder.String": ([, bytes]: Builder) => {
      host.allocate(bytes?.length ?? 0);
      return contentOf(host, bytes);
    },
    "Builder.Len": ([, bytes]: Builder) => bytes?.length ?? 0,
    "Builder.Cap": ([, bytes]: Builder) => bytes?.capacity ?? 0,
    "Builder.Reset": (self: Builder) => {
      self.fill(null);
    },
    "Builder.Grow": (self: Builder, count: Integer) => {
      refuseCopy(self);
      if (count < 0) throw textPanic("strings.Builder.Grow: negative count");
      const { length, capacity } = self[1] ?? new Slice([]);
      if (capacity - length < count) self[1] = reallocate(host, contentOf(host, self[1]), 2 * capacity + Number(count));
    },
  };
}

function refuseCopy(self: Builder): void {
  if ((self[0] ??= self) !== self) throw textPanic("strings: illegal use of non-zero Builder copied by value");
}
