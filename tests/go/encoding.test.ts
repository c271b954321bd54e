import { test } from "vitest";
import { expectSameAsGo } from "../support/differential.ts";
import { seededRandom } from "../support/random.ts";

const CASES = 1000;

const binaryProgram = (rows: string[]) => `package main

import (
	"encoding/binary"
	"fmt"
)

type Mixed struct {
	A int8
	B bool
	C int16
	D float32
	E int64
	F float64
	G [2]uint32
}

func main() {
	for i, words := range [][5]uint64{${rows.join("")}} {
		order := []binary.ByteOrder{binary.LittleEndian, binary.BigEndian}[i%2]
		data := make([]byte, 40)
		for at, word := range words {
			order.PutUint64(data[8*at:], word)
		}
		var mixed Mixed
		binary.Decode(data, order, &mixed)
		again, _ := binary.Append(nil, order, mixed)
		unsigned, unsignedLength := binary.Uvarint(data[i%32:])
		signed, signedLength := binary.Varint(data[i%32:])
		fmt.Printf("%v %x %x %x ", mixed, again, binary.AppendUvarint(nil, words[0]), binary.AppendVarint(nil, int64(words[1])))
		fmt.Println(order.Uint16(data), order.Uint32(data[3:]), order.Uint64(data[5:]), unsigned, unsignedLength, signed, signedLength)
	}
}
`;

test("encoding/binary packs and unpacks as in Go", async () => {
  const random = seededRandom(128);
  const word = () => random.pick([random.integer(64, false), random.floatBits(64)]);
  const rows = Array.from({ length: CASES }, () => `{${Array.from({ length: 5 }, word).join(", ")}},\n`);
  await expectSameAsGo(binaryProgram(rows), { cases: CASES });
});

const jsonProgram = (rows: string[]) => `package main

import (
	"encoding/json"
	"fmt"
	"math"
	"strings"
)

func describe(err error) string {
	switch err := err.(type) {
	case *json.SyntaxError:
		return fmt.Sprint(err, " at ", err.Offset)
	case *json.UnmarshalTypeError:
		return fmt.Sprint(err, " at ", err.Offset)
	}
	return fmt.Sprint(err)
}

func load[T any](text string) {
	var value T
	err := json.Unmarshal([]byte(text), &value)
	again, _ := json.Marshal(value)
	fmt.Printf("%s %s; ", again, describe(err))
}

func main() {
	for _, c := range []struct {
		wide             uint64
		narrow           uint32
		number, document string
	}{${rows.join("")}} {
		wide, wideError := json.Marshal(math.Float64frombits(c.wide))
		narrow, narrowError := json.Marshal(math.Float32frombits(c.narrow))
		fmt.Println(string(wide), wideError, string(narrow), narrowError)

		load[any](c.number)
		load[int](c.number)
		load[int8](c.number)
		load[uint64](c.number)
		load[float32](c.number)
		fmt.Println()

		load[any](c.document)
		load[[]map[string][]byte](c.document)
		decoder := json.NewDecoder(strings.NewReader(c.document))
		token, err := decoder.Token()
		for ; err == nil; token, err = decoder.Token() {
			fmt.Printf("%q ", fmt.Sprint(token))
		}
		fmt.Println(describe(err))
	}
}
`;

test("encoding/json writes and reads numbers, and finds faults, as in Go", async () => {
  const random = seededRandom(754);
  const number = () =>
    String(random.integer(65, true)) +
    random.pick(["", "", "", ".0", `.${random.bits(40)}`]) +
    random.pick(["", "", "", `e${random.below(80) - 50}`, `E+${random.below(320)}`]);
  const list = (make: () => string) => Array.from({ length: random.below(4) }, make);
  const text = () => `"${list(() => random.pick(["AQ", "==", "=", "z", "é", "\\n", "\\ud83d", "\\ude00"])).join("")}"`;
  const value = (depth: number): string =>
    random.pick([
      depth > 0 ? () => `[${list(() => value(depth - 1)).join(", ")}]` : text,
      depth > 0 ? () => `{${list(() => `${text()}:${value(depth - 1)}`).join(",")}}` : text,
      depth > 1 ? () => `[{"a": ${text()}}]` : () => random.pick(["true", "null", "-1.5e3", "0"]),
    ])();
  function damaged(whole: string) {
    const at = random.below(whole.length);
    return random.pick([
      whole,
      whole,
      whole.slice(0, at),
      whole.slice(0, at) + random.pick([..."[]{},:\"\\.e-0 \t'"]) + whole.slice(at + 1),
    ]);
  }
  const rows = Array.from({ length: CASES }, () => {
    const texts = [number(), value(2)].map((whole) => JSON.stringify(damaged(whole)));
    return `{${random.floatBits(64)}, ${random.floatBits(32)}, ${texts.join(", ")}},\n`;
  });
  await expectSameAsGo(jsonProgram(rows), { cases: 3 * CASES });
});
